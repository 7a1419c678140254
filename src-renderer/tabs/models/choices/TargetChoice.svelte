<script lang="ts">
  import { t } from '../../../i18n/t.svelte';
  import type { Training } from '../training.svelte';
  import Group from './Group.svelte';
  import TargetDialog from './TargetDialog.svelte';

  const { training }: { training: Training } = $props();
  const { target } = $derived(training);
  /** The column whose values the dialog asks about. */
  let asked = $state<string>();
  const chosen = $derived(asked ?? target?.column ?? '');
</script>

<Group title={t('modelsTab.target')}>
  <select aria-label={t('modelsTab.target')} bind:value={() => chosen, (column) => (asked = column)}>
    {#if !target}<option value="" disabled>{t('modelsTab.chooseColumn')}</option>{/if}
    {#each training.dataset.columns as { name } (name)}<option value={name}>{name}</option>{/each}
  </select>
  {#if target}
    <div class="row small">
      <span class="muted grow truncate">{t('modelsTab.badValues', { values: target.bad })}</span>
      <button class="link" aria-label={t('modelsTab.changeTarget')} onclick={() => (asked = target.column)}>
        {t('modelsTab.change')}
      </button>
    </div>
  {/if}
</Group>

{#if asked !== undefined}<TargetDialog {training} column={asked} onclose={() => (asked = undefined)} />{/if}

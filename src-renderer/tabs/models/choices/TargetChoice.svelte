<script lang="ts">
  import { t } from '../../../i18n/t.svelte';
  import TargetDialog from '../../data/TargetDialog.svelte';
  import type { Training } from '../training.svelte';
  import Group from './Group.svelte';

  const { training }: { training: Training } = $props();
  const { dataset, target } = $derived(training);
  let isOpen = $state(false);
</script>

<Group title={t('modelsTab.target')}>
  {#if target}
    <div class="row">
      <span class="grow truncate" title={target.column}>{target.column}</span>
      <button class="link small" aria-label={t('modelsTab.changeTarget')} onclick={() => (isOpen = true)}>
        {t('modelsTab.change')}
      </button>
    </div>
    <p class="muted small">{t('modelsTab.badValues', { values: target.bad, count: target.bad.length })}</p>
  {:else}
    <button onclick={() => (isOpen = true)}>{t('modelsTab.chooseTarget')}</button>
  {/if}
</Group>

{#if isOpen}<TargetDialog {dataset} onclose={() => (isOpen = false)} />{/if}

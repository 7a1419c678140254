<script lang="ts">
  import { t } from '../i18n/t.svelte';
  import Dialog from './Dialog.svelte';
  import Field from './Field.svelte';

  interface Props {
    title: string;
    name: string;
    onsave(name: string): void;
    onclose(): void;
  }
  const { title, name, onsave, onclose }: Props = $props();
  let typed = $derived(name);

  function save(): void {
    onsave(typed.trim());
    onclose();
  }
</script>

<Dialog {title} {onclose} onsubmit={save}>
  <Field label={t('common.name')}>
    <input bind:value={typed} maxlength="200" onfocus={({ currentTarget }) => currentTarget.select()} />
  </Field>
  {#snippet actions()}
    <button class="primary" disabled={!typed.trim()}>{t('common.save')}</button>
  {/snippet}
</Dialog>

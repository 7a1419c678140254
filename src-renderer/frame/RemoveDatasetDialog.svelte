<script lang="ts">
  import type { Dataset } from '@main/api/dataset';
  import Dialog from '../components/Dialog.svelte';
  import { show, t } from '../i18n/t.svelte';
  import { request } from '../state/request.svelte';
  import { Resource } from '../state/resource.svelte';
  import { attempt } from '../state/toasts.svelte';

  const { dataset, onclose }: { dataset: Dataset; onclose(): void } = $props();
  const dependents = new Resource('workspace.dependents', () => ({ datasetId: dataset.id }));

  function remove(): void {
    const datasetId = dataset.id;
    onclose();
    void attempt(() => request('workspace.removeDataset', { datasetId }));
  }
</script>

<Dialog title={t('shell.remove.title', { name: dataset.name })} {onclose} onsubmit={remove}>
  <p>{dataset.source.kind === 'spark' ? t('shell.remove.cluster') : t('shell.remove.rows', { rows: dataset.rows })}</p>
  {#if dependents.value?.length}
    <p>{t('shell.remove.dependents')}</p>
    <ul>
      {#each dependents.value as dependent, index (index)}<li>{show(dependent)}</li>{/each}
    </ul>
  {/if}
  {#snippet actions()}
    <button class="danger" disabled={dependents.loading}>{t('common.remove')}</button>
  {/snippet}
</Dialog>

<style>
  ul {
    margin: 0;
    padding-left: var(--space-5);
    overflow-wrap: anywhere;
  }
</style>

<!-- Where a dataset's rows are, and what can be done only with a dataset on a cluster. -->
<script lang="ts">
  import Cloud from '@lucide/svelte/icons/cloud';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import type { Dataset } from '@main/api/dataset';
  import type { SparkSource } from '@main/api/spark-source';
  import { message } from '@main/i18n/message';
  import Menu from '../components/Menu.svelte';
  import { t } from '../i18n/t.svelte';
  import { isRunning, request } from '../state/request.svelte';
  import { Resource } from '../state/resource.svelte';
  import { attempt, notify } from '../state/toasts.svelte';
  import ConnectDialog from './ConnectDialog.svelte';
  import SampleDialog from './SampleDialog.svelte';
  import SaveModelDialog from './SaveModelDialog.svelte';
  import ScoreDialog from './ScoreDialog.svelte';

  const { dataset, source }: { dataset: Dataset; source: SparkSource } = $props();

  const models = new Resource('spark.models', () => ({ datasetId: dataset.id }), { live: true });
  const onCluster = $derived(models.value?.filter(({ cluster }) => cluster) ?? []);
  const where = $derived(t('spark.bar.where', { location: source.location, address: source.address }));
  let open = $state<'sample' | 'score' | 'save' | 'token'>();
  const onclose = (): void => (open = undefined);

  async function readAgain(): Promise<void> {
    const { rows } = await request('spark.refresh', { datasetId: dataset.id });
    notify(message('spark.bar.refreshed', { rows }));
  }
</script>

<section class="row" aria-label={t('spark.bar.label')}>
  <span class="muted sign"><Cloud /></span>
  <span class="muted grow where" title={where}>{where}</span>
  {#if onCluster.length > 0}
    <button class="quiet" onclick={() => (open = 'save')}>{t('spark.bar.save')}</button>
  {/if}
  <button class="quiet" disabled={isRunning('spark.sample')} onclick={() => (open = 'sample')}>
    {t('spark.bar.sample')}
  </button>
  <button class="quiet" disabled={!models.value} onclick={() => (open = 'score')}>{t('spark.bar.score')}</button>
  <Menu
    class="quiet icon"
    label={t('spark.bar.more')}
    items={[
      { label: t('spark.bar.refresh'), run: () => attempt(readAgain), disabled: isRunning('spark.refresh') },
      { label: t('spark.bar.token'), run: () => (open = 'token') },
    ]}
  >
    <Ellipsis />
  </Menu>
</section>

{#if open === 'sample'}
  <SampleDialog {dataset} {onclose} />
{:else if open === 'score'}
  <ScoreDialog {dataset} models={models.value ?? []} {onclose} />
{:else if open === 'save'}
  <SaveModelDialog models={onCluster} {onclose} />
{:else if open === 'token'}
  <ConnectDialog address={source.address} {onclose} />
{/if}

<style>
  section {
    flex: none;
    padding: var(--space-1) var(--space-2) var(--space-1) var(--space-4);
    border-bottom: 1px solid var(--border);
    background: var(--surface-sunken);
  }
  .sign {
    display: flex;
  }
  .where {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  button {
    flex: none;
  }
</style>

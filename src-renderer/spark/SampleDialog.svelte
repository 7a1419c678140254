<script lang="ts">
  import { LARGEST_SAMPLE } from '@main/api/calls/spark';
  import type { Dataset } from '@main/api/dataset';
  import { untrack } from 'svelte';
  import Dialog from '../components/Dialog.svelte';
  import Field from '../components/Field.svelte';
  import { t } from '../i18n/t.svelte';
  import { app } from '../state/app.svelte';
  import { request } from '../state/request.svelte';
  import { attempt } from '../state/toasts.svelte';

  const { dataset, onclose }: { dataset: Dataset; onclose(): void } = $props();

  const USUAL_ROWS = 300_000;
  const most = $derived(Math.min(dataset.rows, LARGEST_SAMPLE));
  let rows = $state(untrack(() => Math.min(most, USUAL_ROWS)));
  let seed = $state(1);

  function draw(): void {
    const input = { datasetId: dataset.id, rows, seed };
    onclose();
    void attempt(async () => app.open((await request('spark.sample', input)).id, 'data'));
  }
</script>

<Dialog title={t('spark.sample.title')} {onclose} onsubmit={draw}>
  <p class="muted">{t(dataset.target ? 'spark.sample.about' : 'spark.sample.aboutNoTarget')}</p>
  <Field label={t('spark.sample.rows')} hint={t('spark.sample.rows.hint', { total: dataset.rows })}>
    <input type="number" bind:value={rows} min="1" max={most} required />
  </Field>
  <Field label={t('spark.sample.seed')}>
    <input type="number" bind:value={seed} min="0" max="2000000000" required />
  </Field>
  {#snippet actions()}<button class="primary">{t('spark.sample.draw')}</button>{/snippet}
</Dialog>

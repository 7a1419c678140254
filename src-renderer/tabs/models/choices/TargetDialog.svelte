<!-- Says of each value of a column whether it is a default, no default, or not yet known. -->
<script lang="ts">
  import { formatNumber } from '@main/i18n/numbers';
  import { SvelteMap } from 'svelte/reactivity';
  import Dialog from '../../../components/Dialog.svelte';
  import Loaded from '../../../components/Loaded.svelte';
  import Segmented from '../../../components/Segmented.svelte';
  import { t } from '../../../i18n/t.svelte';
  import { Resource } from '../../../state/resource.svelte';
  import type { Training } from '../training.svelte';

  const READINGS = ['bad', 'good', 'none'] as const;
  type Reading = (typeof READINGS)[number];

  const { training, column, onclose }: { training: Training; column: string; onclose(): void } = $props();
  const found = new Resource('training.targetValues', () => ({ datasetId: training.dataset.id, column }));
  const changed = new SvelteMap<string, Reading>();
  const start = $derived(training.target?.column === column ? training.target : found.value?.guess);

  function readingOf(value: string): Reading {
    return changed.get(value) ?? (start?.bad.includes(value) ? 'bad' : start?.good.includes(value) ? 'good' : 'none');
  }
  const readAs = (reading: Reading) => found.value?.values.filter(({ value }) => readingOf(value) === reading) ?? [];
  const rowsOf = (reading: Reading): number => readAs(reading).reduce((sum, { count }) => sum + count, 0);
  const [bad, good] = $derived([rowsOf('bad'), rowsOf('good')]);

  function apply(): void {
    const valuesOf = (reading: Reading): string[] => readAs(reading).map(({ value }) => value);
    training.adopt({ ...training.options, target: { column, bad: valuesOf('bad'), good: valuesOf('good') } });
    onclose();
  }
</script>

<Dialog title={t('modelsTab.targetTitle', { column })} width={600} {onclose} onsubmit={apply}>
  <Loaded from={found}>
    {#snippet children({ values })}
      <p class="muted">{t('modelsTab.targetHelp')}</p>
      <ul>
        {#each values as { value, count } (value)}
          <li class="row">
            <span class="grow truncate" title={value}>{value}</span>
            <span class="number muted">{formatNumber(count)}</span>
            <Segmented
              label={value}
              options={READINGS.map((reading) => ({ value: reading, label: t(`modelsTab.reading.${reading}`) }))}
              value={readingOf(value)}
              onchange={(reading) => changed.set(value, reading)}
            />
          </li>
        {/each}
      </ul>
      <p role="status">
        {bad > 0 && good > 0
          ? t('modelsTab.targetCounts', {
              bad,
              good,
              rate: bad / (bad + good),
              none: training.dataset.rows - bad - good,
            })
          : t('modelsTab.needsBoth')}
      </p>
    {/snippet}
  </Loaded>
  {#snippet actions()}<button class="primary" disabled={bad === 0 || good === 0}>{t('common.apply')}</button>{/snippet}
</Dialog>

<style>
  ul {
    max-height: 45vh;
    margin: 0;
    padding: 0;
    overflow: auto;
  }
  li {
    gap: var(--space-3);
    padding: var(--space-1) 0;
  }
</style>

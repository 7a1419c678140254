<script lang="ts">
  import type { Saved } from '@main/api/dataset';
  import type { Run } from '@main/api/training';
  import { comparisonView } from '@main/views/training/comparison';
  import { SvelteSet } from 'svelte/reactivity';
  import ViewCard from '../../../components/ViewCard.svelte';

  const { runs, datasetId, onpick }: { runs: Saved<Run>[]; datasetId: number; onpick(runId: number): void } = $props();
  const hidden = new SvelteSet<number>();
  const compared = $derived.by(() => {
    const ticked = runs.filter(({ id }) => !hidden.has(id));
    return ticked.length > 0 ? ticked : runs;
  });
</script>

<ViewCard
  view={comparisonView(compared)}
  report={{ datasetId, section: 'models' }}
  onpick={({ index }) => onpick(compared[index].id)}
>
  {#snippet controls()}
    <div class="row wrap">
      {#each runs as run (run.id)}
        {@const isCompared = compared.includes(run)}
        <label class="row">
          <input
            type="checkbox"
            checked={isCompared}
            disabled={isCompared && compared.length === 1}
            onchange={() => hidden.delete(run.id) || hidden.add(run.id)}
          />
          {run.name}
        </label>
      {/each}
    </div>
  {/snippet}
</ViewCard>

<style>
  label {
    margin-right: var(--space-2);
  }
</style>

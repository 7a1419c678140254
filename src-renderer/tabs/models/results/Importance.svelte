<!-- What a model relies on. The two slower views are worked out only when they are asked for. -->
<script lang="ts">
  import type { ModelResult } from '@main/api/training';
  import { dependenceView, importanceView, permutationView } from '@main/views/training/importance';
  import type { ComponentProps } from 'svelte';
  import Loaded from '../../../components/Loaded.svelte';
  import Segmented from '../../../components/Segmented.svelte';
  import ViewCard from '../../../components/ViewCard.svelte';
  import { t } from '../../../i18n/t.svelte';
  import { Resource, type Loadable } from '../../../state/resource.svelte';

  interface Props {
    runId: number;
    result: ModelResult;
    report: ComponentProps<typeof ViewCard>['report'];
  }
  const { runId, result, report }: Props = $props();
  const { modelId, family, importance } = $derived(result);

  const KINDS = ['gain', 'permutation', 'dependence'] as const;
  let kind = $state<(typeof KINDS)[number]>('gain');
  let picked = $state<string>();
  const column = $derived((importance.find((entry) => entry.column === picked) ?? importance.at(0))?.column);

  const permutation = new Resource('training.permutation', () =>
    kind === 'permutation' && modelId ? { runId, modelId } : null,
  );
  const dependence = new Resource('training.dependence', () =>
    kind === 'dependence' && modelId && column ? { modelId, column } : null,
  );
  const pending = $derived(kind === 'permutation' ? permutation : dependence);

  const byGain = $derived(importanceView(result));
  const view = $derived.by(() => {
    if (kind === 'gain') return byGain;
    if (pending.loading) return undefined;
    if (kind === 'permutation') return permutation.value && permutationView(family, permutation.value);
    return dependence.value && dependenceView(family, dependence.value);
  });
</script>

<ViewCard view={view ?? { title: byGain.title, blocks: [] }} report={view && report}>
  {#snippet controls()}
    {#if modelId}
      <div class="row wrap">
        <Segmented
          label={t('importance.title')}
          options={KINDS.map((value) => ({ value, label: t(`modelsTab.importance.${value}`) }))}
          bind:value={kind}
        />
        {#if kind === 'dependence'}
          <select aria-label={t('judging.column')} bind:value={() => column, (name) => (picked = name)}>
            {#each importance as entry, place (place)}<option value={entry.column}>{entry.column}</option>{/each}
          </select>
        {/if}
      </div>
    {/if}
  {/snippet}
  {#if !view}<div class="room"><Loaded from={pending as Loadable<unknown>}><span></span></Loaded></div>{/if}
</ViewCard>

<style>
  .room {
    min-height: 320px;
  }
</style>

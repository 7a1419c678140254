<!-- Filters on a dataset's rows. Only complete ones are reported. -->
<script lang="ts">
  import type { Computed } from '@main/api/analysis';
  import type { Dataset } from '@main/api/dataset';
  import type { Filter } from '@main/api/filter';
  import { untrack } from 'svelte';
  import { t } from '../../i18n/t.svelte';
  import AddColumn from './inputs/AddColumn.svelte';
  import { columnNamed, type AnyColumn } from './inputs/columns';
  import { draftOf, filterOf, newDraft, type FilterDraft } from './inputs/filter-draft';
  import FilterRow from './inputs/FilterRow.svelte';

  interface Props {
    dataset: Dataset;
    filters: Filter[];
    onchange(filters: Filter[]): void;
    /** Where there are computed columns: all the columns, and the formulas. */
    columns?: AnyColumn[];
    computed?: Computed[];
  }
  const { dataset, filters, onchange, columns = dataset.columns, computed = [] }: Props = $props();

  interface Row {
    id: number;
    draft: FilterDraft;
    filter: Filter | undefined;
  }
  let lastId = 0;
  let rows = $state.raw<Row[]>([]);
  const complete = (): Filter[] => rows.flatMap(({ filter }) => filter ?? []);

  // Filters that are our own coming back leave the unfinished rows in place.
  $effect.pre(() => {
    if (JSON.stringify(filters) === JSON.stringify(untrack(complete))) return;
    rows = filters.map((filter) => ({ id: ++lastId, draft: draftOf(filter), filter }));
  });

  const rowOf = (draft: FilterDraft, id = ++lastId): Row => ({
    id,
    draft,
    filter: filterOf(draft, columnNamed(columns, draft.column)),
  });

  function change(changed: Row[]): void {
    rows = changed;
    if (JSON.stringify(complete()) !== JSON.stringify(filters)) onchange(complete());
  }
</script>

<div class="stack filters">
  {#each rows as row, place (row.id)}
    <FilterRow
      {dataset}
      {columns}
      {computed}
      draft={row.draft}
      onchange={(draft) => change(rows.with(place, rowOf(draft, row.id)))}
      onremove={() => change(rows.toSpliced(place, 1))}
    />
  {/each}
  <AddColumn
    label={t('builder.addFilter')}
    {columns}
    onpick={(name) => change([...rows, rowOf(newDraft(columnNamed(columns, name)))])}
  />
</div>

<style>
  .filters {
    gap: var(--space-1);
  }
</style>

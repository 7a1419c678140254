<script lang="ts">
  import type { Computed } from '@main/api/analysis';
  import type { Cell, Dataset } from '@main/api/dataset';
  import { formatNumber } from '@main/i18n/numbers';
  import { valueLabel } from '@main/views/analysis/groups';
  import { show, t } from '../../../i18n/t.svelte';
  import { Resource } from '../../../state/resource.svelte';
  import ColumnPicker from './ColumnPicker.svelte';
  import { columnNamed, toggled, type AnyColumn } from './columns';
  import { newDraft, opsFor, typedNumber, typedValue, type FilterDraft } from './filter-draft';
  import Part from './Part.svelte';
  import Picker from './Picker.svelte';
  import ValueInput from './ValueInput.svelte';

  interface Props {
    dataset: Dataset;
    columns: AnyColumn[];
    computed: Computed[];
    draft: FilterDraft;
    onchange(draft: FilterDraft): void;
    onremove(): void;
  }
  const { dataset, columns, computed, draft, onchange, onremove }: Props = $props();

  const column = $derived(columnNamed(columns, draft.column));
  const held = new Resource(
    'analysis.columnValues',
    () => ({ datasetId: dataset.id, computed, column: draft.column }),
    {
      dependsOn: () => dataset.columns,
    },
  );
  const found = $derived(held.loading ? undefined : held.value);
  const ops = $derived([...new Set([...opsFor(column, Boolean(found?.values.length)), draft.op])]);

  const label = (value: Cell): string => show(valueLabel(value, column.type));
  const choices = $derived([
    ...(found?.values ?? []).map(({ value, count }) => ({ value, label: label(value), detail: formatNumber(count) })),
    ...draft.values
      .filter((value) => !found?.values.some((known) => known.value === value))
      .map((value) => ({ value, label: label(value) })),
  ]);
  const suggestions = $derived(
    column.type === 'text'
      ? choices.flatMap((choice) => (choice.value === null ? [] : { ...choice, value: String(choice.value) }))
      : (found?.marks ?? []).map(typedNumber).map((value) => ({ value, label: value })),
  );
  const note = $derived.by(() => {
    if (!found) return held.failure ? show(held.failure.reason) : t('common.loading');
    const { distinct, values } = found;
    return distinct > values.length ? t('builder.commonValues', { shown: values.length, distinct }) : undefined;
  });
</script>

{#snippet input(part: 'value' | 'to', name: string)}
  <ValueInput
    label={name}
    type={column.type === 'date' ? 'date' : 'text'}
    value={draft[part]}
    {suggestions}
    isValid={(text) => typedValue(text, column, draft.op) !== undefined}
    onchange={(text) => onchange({ ...draft, [part]: text })}
  />
{/snippet}

<Part name={t('builder.filterOn', { column: draft.column })} {onremove}>
  <ColumnPicker {columns} value={draft.column} onpick={(name) => onchange(newDraft(columnNamed(columns, name)))} />
  <select aria-label={t('builder.test')} bind:value={() => draft.op, (op) => onchange({ ...draft, op })}>
    {#each ops as op (op)}<option value={op}>{t(`filter.op.${op}`)}</option>{/each}
  </select>
  {#if draft.op === 'in' || draft.op === 'notIn'}
    <Picker
      label={t('builder.values')}
      {choices}
      {note}
      chosen={draft.values}
      onpick={(value) => onchange({ ...draft, values: toggled(draft.values, value) })}
    >
      <span class="truncate" class:muted={draft.values.length === 0}>
        {draft.values.length > 0 ? t('analysis.items', { items: draft.values.map(label) }) : t('builder.choose')}
      </span>
    </Picker>
  {:else if draft.op === 'between'}
    {@render input('value', t('builder.from'))}
    {@render input('to', t('builder.to'))}
  {:else if draft.op !== 'missing' && draft.op !== 'present'}
    {#key draft.column}{@render input('value', t('builder.value'))}{/key}
  {/if}
</Part>

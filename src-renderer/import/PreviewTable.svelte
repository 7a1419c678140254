<!-- The first rows as they were read, with each column's type to change. -->
<script lang="ts">
  import { COLUMN_TYPES, type Cell, type ColumnType } from '@main/api/dataset';
  import type { Preview } from '@main/api/import-preview';
  import { t } from '../i18n/t.svelte';

  interface Props extends Pick<Preview, 'columns' | 'rows'> {
    onretype(column: string, type: ColumnType): void;
  }
  const { columns, rows, onretype }: Props = $props();

  const isNumeric = (type: ColumnType): boolean => type === 'integer' || type === 'number';
  const textOf = (cell: Cell, type: ColumnType): string =>
    cell === null ? '–' : String(type === 'boolean' ? cell === 1 : cell);
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (a region that scrolls must take the keyboard) -->
<div class="scroller" tabindex="0" role="group" aria-label={t('importScreen.preview')}>
  <table>
    <thead>
      <tr>
        {#each columns as { name, type } (name)}
          <th scope="col" class:number={isNumeric(type)}>
            <div class="truncate" title={name}>{name}</div>
            <select
              aria-label={t('importScreen.typeOf', { name })}
              value={type}
              onchange={({ currentTarget }) => onretype(name, currentTarget.value as ColumnType)}
            >
              {#each COLUMN_TYPES as choice (choice)}<option value={choice}>{t(`type.${choice}`)}</option>{/each}
            </select>
          </th>
        {/each}
        <td class="filler"></td>
      </tr>
    </thead>
    <tbody>
      {#each rows as row, index (index)}
        <tr>
          {#each columns as { name, type }, column (name)}
            <td class="truncate" class:number={isNumeric(type)} class:muted={row[column] === null}>
              {textOf(row[column], type)}
            </td>
          {/each}
          <td></td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .scroller {
    flex: 1 1 0;
    min-height: 120px;
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  table {
    min-width: 100%;
    border-spacing: 0;
  }
  th,
  td {
    max-width: 280px;
    padding: var(--space-1) var(--space-2);
    border-right: 1px solid var(--border);
    border-bottom: 1px solid var(--border);
  }
  td:last-child {
    padding: 0;
    border-right: 0;
  }
  thead :is(th, td) {
    position: sticky;
    top: 0;
    padding-block: var(--space-2);
    background: var(--surface-sunken);
    font-weight: 600;
  }
  th:not(.number) {
    text-align: left;
  }
  .filler {
    width: 100%;
  }
  select {
    max-width: none;
    min-height: 24px;
    margin-top: var(--space-1);
    color: var(--text-muted);
    font-size: var(--text-small);
    font-weight: 400;
  }
</style>

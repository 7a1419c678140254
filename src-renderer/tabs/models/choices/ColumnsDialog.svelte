<!-- Every column with what training will do to it. A change shows its effect at once. -->
<script lang="ts">
  import type { Column } from '@main/api/dataset';
  import { MISSING_RULES, type PreparationOptions } from '@main/api/preparation';
  import type { Treatment } from '@main/api/training';
  import { describeTreatment } from '@main/views/training/method';
  import Callout from '../../../components/Callout.svelte';
  import Dialog from '../../../components/Dialog.svelte';
  import Field from '../../../components/Field.svelte';
  import NumberInput from '../../../components/NumberInput.svelte';
  import { show, t } from '../../../i18n/t.svelte';
  import type { Loadable } from '../../../state/resource.svelte';
  import type { Training } from '../training.svelte';

  type Rule = PreparationOptions['columns'][number];

  const { training, preview, onclose }: { training: Training; preview: Loadable<Treatment[]>; onclose(): void } =
    $props();
  const { options } = $derived(training);
  const { preparation } = $derived(options);

  let search = $state('');
  const columns = $derived(
    training.dataset.columns.filter(
      ({ name }) => name !== training.target?.column && name.toLowerCase().includes(search.trim().toLowerCase()),
    ),
  );
  const treatments = $derived(new Map(preview.value?.map((treatment) => [treatment.name, treatment])));
  const suspects = $derived(
    training.run?.body.warnings.filter(({ kind }) => kind === 'leakage').map(({ column }) => column),
  );

  const isExcluded = (name: string): boolean =>
    preparation.exclude.some((other) => other.toLowerCase() === name.toLowerCase());
  const without = (names: string[], name: string): string[] =>
    names.filter((other) => other.toLowerCase() !== name.toLowerCase());

  function isUsed({ name, role }: Column): boolean {
    if (isExcluded(name)) return false;
    if (preparation.include.includes(name)) return true;
    const treatment = treatments.get(name);
    // The preview may still be of the time when the column was excluded.
    return role === 'feature' && (!treatment || treatment.used || treatment.treatment.key === 'leftOut.excluded');
  }

  function setUsed(column: Column, used: boolean): void {
    preparation.exclude = without(preparation.exclude, column.name);
    preparation.include = without(preparation.include, column.name);
    if (isUsed(column) !== used) preparation[used ? 'include' : 'exclude'].push(column.name);
  }

  const ruleOf = (name: string): Rule => preparation.columns.find((rule) => rule.name === name) ?? { name };

  function setRule(name: string, change: Partial<Rule>): void {
    const rule = { ...ruleOf(name), ...change };
    const others = preparation.columns.filter((other) => other.name !== name);
    preparation.columns = rule.missing || rule.as ? [...others, rule] : others;
  }
</script>

<Dialog title={t('modelsTab.columnsTitle')} width={900} {onclose}>
  <div class="rules">
    <Field label={t('modelsTab.missing')}>
      <select bind:value={preparation.missing}>
        {#each MISSING_RULES as rule (rule)}<option value={rule}>{t(`modelsTab.missing.${rule}`)}</option>{/each}
      </select>
    </Field>
    {#if preparation.missing === 'constant'}
      <Field label={t('modelsTab.constant')}>
        <NumberInput value={preparation.constant} onchange={(value) => (preparation.constant = value)} />
      </Field>
    {/if}
    <Field label={t('modelsTab.rareBelow')}>
      <NumberInput
        whole
        value={preparation.rareBelow}
        min={1}
        placeholder={t('modelsTab.automatic')}
        onchange={(rows) => (preparation.rareBelow = rows)}
        onclear={() => (preparation.rareBelow = undefined)}
      />
    </Field>
    <Field label={t('modelsTab.keepBest')}>
      <NumberInput
        whole
        value={options.keepBest}
        min={1}
        placeholder={t('modelsTab.all')}
        onchange={(count) => (options.keepBest = count)}
        onclear={() => (options.keepBest = undefined)}
      />
    </Field>
  </div>

  <div class="row">
    <input
      class="grow"
      type="search"
      aria-label={t('modelsTab.findColumn')}
      placeholder={t('modelsTab.findColumn')}
      bind:value={search}
    />
    <button
      type="button"
      onclick={() => columns.forEach(({ name }) => (preparation.exclude = without(preparation.exclude, name)))}
    >
      {t('modelsTab.tickAll')}
    </button>
    <button type="button" onclick={() => columns.forEach((column) => setUsed(column, false))}>
      {t('modelsTab.tickNone')}
    </button>
  </div>

  <div class="scroller" aria-busy={preview.loading}>
    <table>
      <thead>
        <tr>
          <th scope="col">{t('judging.column')}</th>
          <th scope="col">{t('judging.treatment')}</th>
          <th scope="col">{t('modelsTab.readAs')}</th>
          <th scope="col">{t('modelsTab.missing')}</th>
        </tr>
      </thead>
      <tbody>
        {#each columns as column (column.name)}
          {@const { name } = column}
          {@const used = isUsed(column)}
          {@const rule = ruleOf(name)}
          {@const treatment = treatments.get(name)}
          <tr>
            <td>
              <label class="row">
                <input
                  type="checkbox"
                  checked={used}
                  onchange={({ currentTarget }) => setUsed(column, currentTarget.checked)}
                />
                <span class="truncate" title={name}>{name}</span>
                {#if suspects?.includes(name)}<span class="badge warning">{t('modelsTab.suspect')}</span>{/if}
              </label>
            </td>
            <td class="muted small">{treatment && show(describeTreatment(treatment))}</td>
            <td>
              {#if used && (column.type === 'integer' || column.order)}
                <select
                  aria-label={t('modelsTab.readColumnAs', { column: name })}
                  bind:value={() => rule.as ?? '', (as) => setRule(name, { as: as || undefined })}
                >
                  <option value="">{t('type.number')}</option>
                  <option value="category">{t('modelsTab.category')}</option>
                </select>
              {/if}
            </td>
            <td>
              {#if used && column.missing > 0}
                <div class="row">
                  <select
                    class="grow"
                    aria-label={t('modelsTab.missingIn', { column: name })}
                    bind:value={() => rule.missing ?? '', (missing) => setRule(name, { missing: missing || undefined })}
                  >
                    <option value="">{t('modelsTab.asAbove')}</option>
                    {#each MISSING_RULES as choice (choice)}<option value={choice}>
                        {t(`modelsTab.missing.${choice}`)}
                      </option>{/each}
                  </select>
                  {#if rule.missing === 'constant'}
                    <NumberInput
                      label={t('modelsTab.constant')}
                      value={rule.constant ?? preparation.constant}
                      onchange={(constant) => setRule(name, { constant })}
                    />
                  {/if}
                </div>
              {/if}
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
  {#if preview.failure}<Callout tone="warning">{show(preview.failure.reason)}</Callout>{/if}
</Dialog>

<style>
  .rules {
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    align-items: end;
    gap: var(--space-3);
  }
  .scroller {
    height: 46vh;
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  table {
    width: 100%;
    border-spacing: 0;
    table-layout: fixed;
  }
  th {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--surface-sunken);
    color: var(--text-muted);
    font-size: var(--text-small);
    font-weight: 500;
    text-align: left;
  }
  th:nth-child(3) {
    width: 120px;
  }
  th:nth-child(4) {
    width: 190px;
  }
  th,
  td {
    height: 33px;
    padding: 2px var(--space-2);
    border-bottom: 1px solid var(--border);
  }
  td :global(input[type='number']) {
    width: 64px;
  }
</style>

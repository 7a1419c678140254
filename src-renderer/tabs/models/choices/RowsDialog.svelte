<script lang="ts">
  import Dialog from '../../../components/Dialog.svelte';
  import Field from '../../../components/Field.svelte';
  import NumberInput from '../../../components/NumberInput.svelte';
  import { t } from '../../../i18n/t.svelte';
  import FilterEditor from '../../analyse/FilterEditor.svelte';
  import type { Training } from '../training.svelte';

  const { training, onclose }: { training: Training; onclose(): void } = $props();
  const { options, dataset } = $derived(training);
</script>

<Dialog title={t('modelsTab.rowsTitle')} width={560} {onclose} onsubmit={onclose}>
  <p class="muted">{t('modelsTab.filterHelp')}</p>
  <FilterEditor {dataset} filters={options.filters} onchange={(filters) => (options.filters = filters)} />
  {#if dataset.source.kind !== 'spark'}
    <Field label={t('modelsTab.sample')} hint={t('modelsTab.sample.hint')}>
      <NumberInput
        whole
        value={options.sampleRows}
        min={1}
        placeholder={t('modelsTab.all')}
        onchange={(rows) => (options.sampleRows = rows)}
        onclear={() => (options.sampleRows = undefined)}
      />
    </Field>
    <label class="row"><input type="checkbox" bind:checked={options.dropRepeats} />{t('modelsTab.dropRepeats')}</label>
  {/if}
</Dialog>

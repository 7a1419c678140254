<!-- A line on how a dataset's file was read, which opens into the whole list. -->
<script lang="ts">
  import type { Dataset } from '@main/api/dataset';
  import Callout from '../components/Callout.svelte';
  import Dialog from '../components/Dialog.svelte';
  import { t } from '../i18n/t.svelte';
  import { Resource } from '../state/resource.svelte';
  import { importer } from './importer.svelte';
  import Notices from './Notices.svelte';
  import { withoutFlags } from './wording';

  const { dataset }: { dataset: Dataset } = $props();

  let isOpen = $state(false);
  const warning = $derived(dataset.notices.find(({ level }) => level === 'warning'));
  const setAside = new Resource('import.setAside', () => (isOpen ? { datasetId: dataset.id } : null));
</script>

{#snippet opener()}
  <button class="link" onclick={() => (isOpen = true)}>
    {t('importScreen.allNotes', { count: dataset.notices.length })}
  </button>
{/snippet}

{#snippet change()}
  <button>{t('importScreen.change')}</button>
{/snippet}

{#if warning}
  <Callout tone="warning">{withoutFlags(warning.text)} {@render opener()}</Callout>
{:else if dataset.notices.length > 0}
  <p class="row">
    <span class="muted truncate">{withoutFlags(dataset.notices[0].text)}</span>
    {@render opener()}
  </p>
{/if}

{#if isOpen}
  <Dialog
    title={t('importScreen.notesOf', { name: dataset.name })}
    width={820}
    onclose={() => (isOpen = false)}
    onsubmit={() => {
      isOpen = false;
      void importer.reopen(dataset);
    }}
    actions={dataset.source.kind === 'file' ? change : undefined}
  >
    <Notices notices={dataset.notices} setAside={setAside.value ?? []} />
  </Dialog>
{/if}

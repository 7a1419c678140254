<script lang="ts">
  import { MAX_NOTE_LENGTH, MAX_TITLE_LENGTH, type Edit, type ReportSection } from '@main/api/report';
  import Dialog from '../../components/Dialog.svelte';
  import Field from '../../components/Field.svelte';
  import { show, t } from '../../i18n/t.svelte';

  interface Props {
    section: ReportSection;
    onsave(edit: Edit): unknown;
    onclose(): void;
  }
  const { section, onsave, onclose }: Props = $props();
  const usualTitle = $derived(show(section.usualTitle));
  let title = $derived(section.title || usualTitle);
  let note = $derived(section.note);

  function save(): void {
    // A title left as it was goes on following the language.
    onsave({ action: 'change', id: section.id, title: title === usualTitle ? '' : title.trim(), note: note.trim() });
    onclose();
  }
</script>

<Dialog title={t('report.editSection')} width={520} {onclose} onsubmit={save}>
  <Field label={t('report.sectionTitle')}>
    <input bind:value={title} placeholder={usualTitle} maxlength={MAX_TITLE_LENGTH} />
  </Field>
  <Field label={t('report.sectionNote')}>
    <textarea rows="6" bind:value={note} maxlength={MAX_NOTE_LENGTH}></textarea>
  </Field>
  {#snippet actions()}<button class="primary">{t('common.save')}</button>{/snippet}
</Dialog>

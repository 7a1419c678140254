<script lang="ts">
  import type { ScoringModel } from '@main/api/cluster-model';
  import { message } from '@main/i18n/message';
  import Dialog from '../components/Dialog.svelte';
  import Field from '../components/Field.svelte';
  import { t } from '../i18n/t.svelte';
  import { request } from '../state/request.svelte';
  import { notify } from '../state/toasts.svelte';
  import ModelChoice from './ModelChoice.svelte';
  import { DialogTask } from './task.svelte';
  import TaskState from './TaskState.svelte';

  const { models, onclose }: { models: ScoringModel[]; onclose(): void } = $props();

  const task = new DialogTask();
  let modelId = $state<number>();
  let location = $state('');

  async function save(signal: AbortSignal): Promise<void> {
    await request('spark.saveModel', { modelId: modelId!, location }, signal);
    notify(message('spark.model.savedAt', { path: location.trim() }));
    onclose();
  }
</script>

<Dialog title={t('spark.model.save')} width={520} {onclose} onsubmit={() => task.run(save)}>
  <ModelChoice {models} bind:chosen={modelId} />
  <Field label={t('spark.model.folder')} hint={t('spark.model.folder.hint')}>
    <input bind:value={location} spellcheck="false" readonly={task.isRunning} />
  </Field>
  <TaskState {task} call="spark.saveModel" />
  {#snippet actions()}
    <button class="primary" disabled={task.isRunning || !location.trim()}>{t('common.save')}</button>
  {/snippet}
</Dialog>

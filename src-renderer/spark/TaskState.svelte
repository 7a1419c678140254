<script lang="ts">
  import type { CallName } from '@main/api/contract';
  import Callout from '../components/Callout.svelte';
  import { show, t } from '../i18n/t.svelte';
  import { runningJobs } from '../state/request.svelte';
  import type { DialogTask } from './task.svelte';

  const { task, call }: { task: DialogTask; call: CallName } = $props();
  const progress = $derived(runningJobs.findLast(({ name }) => name === call)?.progress);
</script>

{#if task.isRunning}
  <div class="running" role="status" aria-busy="true">
    {#if progress?.fraction}
      <progress aria-label={t('common.loading')} value={progress.fraction}></progress>
    {:else}
      <progress aria-label={t('common.loading')}></progress>
    {/if}
    <span class="muted small">{progress ? show(progress.step) : t('spark.step.query')}</span>
  </div>
{:else if task.problem}
  <Callout tone="error">{show(task.problem)}</Callout>
{/if}

<style>
  .running {
    display: grid;
    gap: var(--space-1);
  }
  progress {
    width: 100%;
  }
</style>

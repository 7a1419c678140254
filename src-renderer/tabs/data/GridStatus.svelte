<script lang="ts">
  import Callout from '../../components/Callout.svelte';
  import { show, t } from '../../i18n/t.svelte';
  import type { RowSource } from './row-source.svelte';

  const { source, total, onretry }: { source: RowSource; total: number; onretry(): void } = $props();
  const totals = $derived(source.totals);
</script>

{#if source.failure}
  <div class="over">
    <Callout tone="error">
      {show(source.failure.reason)}
      {#snippet actions()}<button onclick={onretry}>{t('common.retry')}</button>{/snippet}
    </Callout>
  </div>
{:else if totals?.matching === 0}
  <p class="over muted none">{t(total === 0 ? 'view.noRows' : 'data.noMatch')}</p>
{/if}

<div class="row muted small status">
  <span class="grow truncate" role="status">
    {#if totals}
      {totals.matching === total
        ? t('shell.rowCount', { rows: total })
        : t('data.matching', { rows: totals.matching, total })}
      {#if totals.reachable < totals.matching}· {t('data.firstOnCluster', { rows: totals.reachable })}{/if}
    {:else if !source.failure}
      {t('common.loading')}
    {/if}
  </span>
  <span class="truncate">{t('data.gridHint')}</span>
</div>

<style>
  .over {
    position: absolute;
    inset: 64px var(--space-5) auto;
  }
  .none {
    text-align: center;
  }
  .status {
    flex: none;
    height: 28px;
    padding: 0 var(--space-4);
    border-top: 1px solid var(--border);
  }
</style>

<script lang="ts">
  import type { Block } from '@main/api/view';
  import { formatNumber } from '@main/i18n/numbers';
  import { show } from '../i18n/t.svelte';
  import Term from './Term.svelte';

  const { figures }: { figures: Extract<Block, { kind: 'figures' }>['figures'] } = $props();
</script>

<dl>
  {#each figures as { label, value, format, help }, index (index)}
    <div>
      <dt class="muted small">
        {#if help}<Term {help}>{show(label)}</Term>{:else}{show(label)}{/if}
      </dt>
      <dd>{formatNumber(value, format)}</dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2);
  }
  div {
    display: flex;
    flex: 1 1 112px;
    flex-direction: column;
    justify-content: space-between;
    min-width: min-content;
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
  dd {
    font-size: var(--text-title);
    font-variant-numeric: tabular-nums;
    font-weight: 600;
    white-space: nowrap;
  }
</style>

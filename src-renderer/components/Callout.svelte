<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';

  interface Props {
    tone?: 'info' | 'warning' | 'error';
    children: Snippet;
    actions?: Snippet;
  }
  const { tone = 'info', children, actions }: Props = $props();
  const Icon = $derived({ info: Info, warning: TriangleAlert, error: CircleAlert }[tone]);
</script>

<div class="callout {tone}" role={tone === 'error' ? 'alert' : undefined}>
  <span class="sign"><Icon /></span>
  <div class="body">
    <div class="text">{@render children()}</div>
    {#if actions}<div class="row wrap">{@render actions()}</div>{/if}
  </div>
</div>

<style>
  .callout {
    display: flex;
    flex: none;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
    background: var(--accent-soft);
    --sign: var(--accent);
  }
  .warning {
    background: var(--warning-soft);
    --sign: var(--warning);
  }
  .error {
    background: var(--risk-soft);
    --sign: var(--risk);
  }
  .sign {
    display: flex;
    padding-top: 6px;
    color: var(--sign);
  }
  .body {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-items: flex-start;
    gap: var(--space-1) var(--space-3);
    min-width: 0;
  }
  .text {
    flex: 1 1 320px;
    min-width: 0;
    padding: var(--space-1) 0;
    overflow-wrap: anywhere;
  }
</style>

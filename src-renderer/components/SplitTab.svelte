<!-- A tab's usual shape: what to run on the left, with its main button pinned below, and the results on the right. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    side: Snippet;
    footer?: Snippet;
    children: Snippet;
  }
  const { label, side, footer, children }: Props = $props();
</script>

<div class="split">
  <section class="side" aria-label={label}>
    <div class="stack settings">{@render side()}</div>
    {#if footer}<div class="stack footer">{@render footer()}</div>{/if}
  </section>
  <div class="stack results">{@render children()}</div>
</div>

<style>
  .split {
    display: grid;
    grid-template: minmax(0, 1fr) / clamp(248px, 22%, 320px) minmax(0, 1fr);
    height: 100%;
  }
  .side {
    display: flex;
    flex-direction: column;
    border-right: 1px solid var(--border);
  }
  .settings,
  .results {
    position: relative;
    gap: var(--space-4);
    overflow: auto;
  }
  .settings {
    flex: 1;
    padding: var(--space-4);
  }
  .footer {
    gap: var(--space-2);
    padding: var(--space-3) var(--space-4);
    border-top: 1px solid var(--border);
  }
  .results {
    padding: var(--space-4) var(--space-5) var(--space-6);
    container-type: inline-size;
  }
  .results > :global(*),
  .settings > :global(*) {
    flex-shrink: 0;
  }
</style>

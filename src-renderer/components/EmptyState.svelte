<script lang="ts">
  import type { Component, Snippet } from 'svelte';

  interface Props {
    icon?: Component;
    title: string;
    text?: string;
    children?: Snippet;
  }
  const { icon: Icon, title, text, children }: Props = $props();
</script>

<div class="empty">
  {#if Icon}<span><Icon /></span>{/if}
  <h2>{title}</h2>
  {#if text}<p class="muted">{text}</p>{/if}
  {#if children}<div class="row wrap">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    display: flex;
    flex: 1;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: var(--space-2);
    padding: var(--space-8);
    text-align: center;
  }
  span {
    display: flex;
    margin-bottom: var(--space-1);
    padding: var(--space-3);
    border-radius: var(--radius-large);
    background: var(--accent-soft);
    color: var(--accent);
  }
  span :global(svg.lucide) {
    width: 22px;
    height: 22px;
  }
  p {
    max-width: 56ch;
    overflow-wrap: anywhere;
  }
  .row {
    justify-content: center;
    margin-top: var(--space-2);
  }
</style>

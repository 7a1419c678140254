<!-- A label above one input, select or textarea. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { label, hint, children }: { label: string; hint?: string; children: Snippet } = $props();
</script>

<div class="field">
  <label>
    <span>{label}</span>
    {@render children()}
  </label>
  {#if hint}<p class="muted small">{hint}</p>{/if}
</div>

<style>
  .field,
  label {
    display: flex;
    flex-direction: column;
    gap: var(--space-1);
    min-width: 0;
  }
  span {
    color: var(--text-muted);
    font-size: var(--text-small);
    font-weight: 500;
    overflow-wrap: anywhere;
  }
</style>

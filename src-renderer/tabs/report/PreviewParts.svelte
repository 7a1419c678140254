<script lang="ts">
  import type { Part } from '@main/api/report';
  import { untrack } from 'svelte';
  import Blocks from '../../components/Blocks.svelte';
  import { show } from '../../i18n/t.svelte';

  const { parts, sideHeadings }: { parts: Part[]; sideHeadings: boolean } = $props();

  // Each edit brings the whole report anew. Only the sections that differ have their charts drawn again.
  const content = $derived(JSON.stringify(parts));
  const steady = $derived(content ? untrack(() => parts) : []);
</script>

{#each steady as { heading, blocks }, place (place)}
  <div class="part" class:beside={sideHeadings && heading}>
    {#if heading}<h3>{show(heading)}</h3>{/if}
    <Blocks {blocks} />
  </div>
{/each}

<style>
  .part {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
  }
  .beside {
    grid-template-columns: 88px minmax(0, 1fr);
    padding-top: var(--space-3);
    border-top: 1px solid var(--border);
  }
</style>

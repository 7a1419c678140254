<!-- A tab costs nothing until it is first opened, and keeps its state afterwards. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { shown, children }: { shown: boolean; children: Snippet } = $props();
  let wasShown = $state(false);
  $effect(() => {
    if (shown) wasShown = true;
  });
</script>

{#if shown || wasShown}{@render children()}{/if}

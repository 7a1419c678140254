<!-- One step of the choices, under its heading. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, children }: { title: string; children: Snippet } = $props();
  const id = $props.id();
</script>

<div class="stack" role="group" aria-labelledby={id}>
  <h2 class="eyebrow" {id}>{title}</h2>
  {@render children()}
</div>

<style>
  div {
    gap: 6px;
  }
</style>

<!-- One filter, grouping or measure, with its button to remove it. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import { t } from '../../../i18n/t.svelte';

  const { name, onremove, children }: { name: string; onremove?(): void; children: Snippet } = $props();
</script>

<div class="part" role="group" aria-label={name}>
  <div class="controls">{@render children()}</div>
  <button type="button" class="icon" aria-label={t('builder.remove', { name })} disabled={!onremove} onclick={onremove}>
    <X />
  </button>
</div>

<style>
  .part {
    display: flex;
    align-items: flex-start;
    max-width: 640px;
    padding: var(--space-1) 0 var(--space-1) var(--space-1);
    border-radius: var(--radius);
    background: var(--surface-sunken);
    box-shadow: inset 0 0 0 1px var(--border);
  }
  .controls {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    gap: var(--space-1);
    min-width: 0;
  }
  .controls > :global(.field) {
    flex-basis: 150px;
  }
  .controls > :global(select) {
    flex: 1 1 84px;
    width: 0;
  }
  .part > .icon {
    width: 24px;
  }
</style>

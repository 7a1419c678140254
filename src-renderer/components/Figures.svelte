<script lang="ts">
  import type { Block } from '@main/api/view';
  import { formatNumber } from '@main/i18n/numbers';
  import { show } from '../i18n/t.svelte';
  import Term from './Term.svelte';

  const { figures }: { figures: Extract<Block, { kind: 'figures' }>['figures'] } = $props();

  const DIGIT_PIXELS = 13;
  const PADDING_AND_GAP_PIXELS = 32;
  const NARROWEST_PIXELS = 120;

  let room = $state(0);
  const texts = $derived(figures.map(({ value, format }) => formatNumber(value, format)));
  /** Spreads the tiles evenly over as few rows as hold them. */
  const columns = $derived.by(() => {
    const width = Math.max(
      NARROWEST_PIXELS,
      ...texts.map(({ length }) => length * DIGIT_PIXELS + PADDING_AND_GAP_PIXELS),
    );
    const rows = Math.ceil(figures.length / Math.max(Math.floor(room / width), 1));
    return Math.ceil(figures.length / rows);
  });
</script>

<dl style:--columns={columns} bind:clientWidth={room}>
  {#each figures as { label, help }, index (index)}
    <div>
      <dt class="muted small">
        {#if help}<Term {help}>{show(label)}</Term>{:else}{show(label)}{/if}
      </dt>
      <dd>{texts[index]}</dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: repeat(var(--columns), minmax(0, 360px));
    gap: var(--space-2);
  }
  div {
    display: flex;
    flex-direction: column;
    justify-content: space-between;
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

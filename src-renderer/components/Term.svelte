<!-- A term of art that explains itself on hover and on focus. -->
<script lang="ts">
  import type { Text } from '@main/i18n/message';
  import type { Snippet } from 'svelte';
  import { show } from '../i18n/t.svelte';
  import { placeBeside } from './place-beside';

  const { help, children }: { help: Text; children: Snippet } = $props();
  const id = $props.id();
  let anchor: HTMLElement;
  let tip: HTMLElement;

  function open(): void {
    tip.togglePopover(true);
    placeBeside(tip, anchor);
  }
  const close = (): void => void tip.togglePopover(false);
</script>

<button
  type="button"
  class="term"
  aria-describedby={id}
  bind:this={anchor}
  onpointerenter={open}
  onpointerleave={close}
  onfocus={open}
  onblur={close}
  onkeydown={({ key }) => key === 'Escape' && close()}
>
  {@render children()}<span {id} role="tooltip" aria-hidden="true" popover="manual" bind:this={tip}>{show(help)}</span>
</button>

<style>
  .term,
  .term:hover {
    display: inline;
    min-height: 0;
    padding: 0;
    border: 0;
    background: none;
    font: inherit;
    text-align: inherit;
    text-decoration: underline dotted var(--border-strong) 1.5px;
    text-underline-offset: 3px;
    white-space: inherit;
    cursor: help;
  }
  [popover] {
    max-width: 300px;
    margin: 0;
    padding: var(--space-2) var(--space-3);
    border: 0;
    border-radius: var(--radius);
    background: var(--text);
    color: var(--surface);
    font-size: var(--text-small);
    font-weight: 400;
    text-align: left;
    white-space: normal;
    pointer-events: none;
  }
</style>

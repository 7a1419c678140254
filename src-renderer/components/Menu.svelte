<!-- A button that opens a short list of actions. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { moveFocus } from './arrow-keys';
  import { placeBeside } from './place-beside';

  interface Props {
    items: { label: string; run(): unknown; disabled?: boolean }[];
    /** Needed where the button holds only an icon. */
    label?: string;
    class?: string;
    children: Snippet;
  }
  const { items, label, class: buttonClass, children }: Props = $props();
  const id = $props.id();
  let anchor: HTMLElement;
  let list: HTMLElement;
  let isOpen = $state(false);

  function toggled({ newState }: ToggleEvent): void {
    isOpen = newState === 'open';
    if (isOpen) placeBeside(list, anchor);
  }

  /** The popover then focuses its first enabled item as it opens, so that no key pressed after that is lost. */
  const focusOnOpen = (item: HTMLElement): void => void (item.autofocus = true);

  function choose(run: () => unknown): void {
    list.hidePopover();
    anchor.focus();
    run();
  }
</script>

<button
  type="button"
  class={buttonClass}
  aria-label={label}
  title={label}
  aria-haspopup="menu"
  aria-expanded={isOpen}
  popovertarget={id}
  bind:this={anchor}
>
  {@render children()}
</button>
<div
  {id}
  role="menu"
  tabindex="-1"
  popover="auto"
  class:placed={isOpen}
  bind:this={list}
  ontoggle={toggled}
  onkeydown={(event) => (event.key === 'Tab' ? list.hidePopover() : moveFocus(event))}
>
  {#each items as item, index (index)}
    <button
      type="button"
      class="item"
      role="menuitem"
      disabled={item.disabled}
      onclick={() => choose(item.run)}
      {@attach focusOnOpen}
    >
      {item.label}
    </button>
  {/each}
</div>

<style>
  [popover] {
    min-width: 176px;
    max-height: 70vh;
    margin: 0;
    padding: var(--space-1);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface-raised);
    box-shadow: var(--shadow);
    color: var(--text);
    opacity: 0;
  }
  .placed {
    opacity: 1;
  }
  [popover] .item {
    display: flex;
    outline-offset: -2px;
    white-space: nowrap;
  }
</style>

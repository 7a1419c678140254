<!-- A button that opens a list to search and pick from. With `chosen`, several can be ticked. -->
<script lang="ts" module>
  import type { Component } from 'svelte';

  export interface Choice<Value> {
    value: Value;
    label: string;
    detail?: string;
    icon?: Component;
  }
</script>

<script lang="ts" generics="Value">
  import Check from '@lucide/svelte/icons/check';
  import type { Snippet } from 'svelte';
  import { moveFocus } from '../../../components/arrow-keys';
  import { placeBeside } from '../../../components/place-beside';
  import { t } from '../../../i18n/t.svelte';

  interface Props {
    label: string;
    choices: Choice<Value>[];
    onpick(value: Value): void;
    chosen?: Value[];
    /** Said under the list. */
    note?: string;
    /** `field` looks like a select. */
    class?: string;
    children: Snippet;
  }
  const { label, choices, onpick, chosen, note, class: look = 'field', children }: Props = $props();
  const id = $props.id();

  const SEARCH_FROM = 10;
  let anchor: HTMLElement;
  let popover: HTMLElement;
  let isOpen = $state(false);
  let search = $state('');
  const found = $derived(choices.filter((choice) => choice.label.toLowerCase().includes(search.trim().toLowerCase())));

  $effect(() => {
    if (isOpen && choices.length >= 0) placeBeside(popover, anchor);
  });

  function pick({ value }: Choice<Value>): void {
    if (!chosen) {
      popover.hidePopover();
      anchor.focus();
    }
    onpick(value);
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    const isTyping = event.target instanceof HTMLInputElement;
    if (isTyping && event.key === 'Enter') {
      event.preventDefault();
      if (found.length > 0) pick(found[0]);
    } else if (event.key === 'Tab') popover.hidePopover();
    else if (!isTyping || event.key === 'ArrowDown') moveFocus(event);
  }

  const focusFirst = (panel: HTMLElement): void =>
    void requestAnimationFrame(() => panel.querySelector<HTMLElement>('input, button')?.focus());
</script>

<button
  type="button"
  class={look}
  title={label}
  aria-haspopup="dialog"
  aria-expanded={isOpen}
  popovertarget={id}
  bind:this={anchor}
>
  {#if look === 'field' || look === 'icon'}<span class="visually-hidden">{label}</span>{/if}
  {@render children()}
</button>
<div
  {id}
  role="dialog"
  aria-label={label}
  tabindex="-1"
  popover="auto"
  class:placed={isOpen}
  bind:this={popover}
  ontoggle={({ newState }) => {
    isOpen = newState === 'open';
    search = '';
  }}
  {onkeydown}
>
  {#if isOpen}
    <div class="panel" {@attach focusFirst}>
      {#if choices.length >= SEARCH_FROM}
        <input type="search" placeholder={t('builder.search')} aria-label={t('builder.search')} bind:value={search} />
      {/if}
      {#if found.length > 0}
        <div class="list" role="listbox" aria-label={label} aria-multiselectable={Boolean(chosen)}>
          {#each found as choice, place (place)}
            {@const isChosen = chosen?.includes(choice.value) ?? false}
            <button type="button" class="item" role="option" aria-selected={isChosen} onclick={() => pick(choice)}>
              {#if chosen}<span class="box" class:ticked={isChosen}><Check /></span>{/if}
              {#if choice.icon}<span class="row muted"><choice.icon /></span>{/if}
              <span class="grow truncate">{choice.label}</span>
              {#if choice.detail}<span class="muted small truncate">{choice.detail}</span>{/if}
            </button>
          {/each}
        </div>
      {:else}
        <p class="muted small">{t('builder.nothingFound')}</p>
      {/if}
      {#if note}<p class="muted small">{note}</p>{/if}
    </div>
  {/if}
</div>

<style>
  .field {
    position: relative;
    flex: 1 1 auto;
    justify-content: flex-start;
    min-width: 0;
    max-width: 100%;
    padding: 0 var(--space-6) 0 var(--space-2);
    font-weight: 400;
  }
  .field::after {
    position: absolute;
    right: 10px;
    width: 6px;
    height: 6px;
    border: solid var(--text-muted);
    border-width: 0 1.5px 1.5px 0;
    content: '';
    rotate: 45deg;
    translate: 0 -2px;
  }
  [popover] {
    min-width: 200px;
    max-width: 520px;
    margin: 0;
    padding: 0;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface-raised);
    box-shadow: var(--shadow);
    color: var(--text);
    opacity: 0;
  }
  [popover].placed {
    opacity: 1;
  }
  .panel {
    display: flex;
    flex-direction: column;
    gap: var(--space-1);
    padding: var(--space-1);
  }
  .list {
    max-height: min(300px, 40vh);
    overflow: auto;
  }
  .list .item {
    display: flex;
    gap: var(--space-2);
    outline-offset: -2px;
  }
  .grow {
    flex: 1 1 auto;
  }
  .box {
    display: flex;
    flex: none;
    border: 1px solid var(--border-strong);
    border-radius: 4px;
    color: transparent;
  }
  .ticked {
    border-color: transparent;
    background: var(--accent-solid);
    color: var(--on-solid);
  }
  p {
    max-width: 260px;
    padding: var(--space-1) var(--space-2);
  }
</style>

<!-- A value to type, with suggestions for those who would rather pick. It reports once typing pauses. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { onDestroy } from 'svelte';
  import { t } from '../../../i18n/t.svelte';
  import Picker, { type Choice } from './Picker.svelte';

  interface Props {
    label: string;
    value: string;
    onchange(text: string): void;
    isValid?(text: string): boolean;
    suggestions?: Choice<string>[];
    type?: 'text' | 'date';
    placeholder?: string;
  }
  const { label, value, onchange, isValid, suggestions = [], type = 'text', placeholder }: Props = $props();

  const PAUSE_MS = 300;
  let input: HTMLInputElement;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let text = $state('');
  // What is being typed is left alone, even where it would be written differently.
  $effect(() => {
    const given = value;
    if (document.activeElement !== input) text = given;
  });
  onDestroy(() => clearTimeout(timer));

  function report(entered: string, afterMs = 0): void {
    clearTimeout(timer);
    text = entered;
    if (afterMs > 0) timer = setTimeout(() => report(entered), afterMs);
    else if (entered !== value) onchange(entered);
  }
</script>

<span class="value" class:date={type === 'date'} class:suggests={suggestions.length > 0}>
  <input
    {type}
    {placeholder}
    value={text}
    aria-label={label}
    aria-invalid={text !== '' && isValid?.(text) === false}
    bind:this={input}
    oninput={() => report(input.value, PAUSE_MS)}
    onchange={() => report(input.value)}
  />
  {#if suggestions.length > 0}
    <Picker class="icon" label={t('builder.suggest', { name: label })} choices={suggestions} onpick={report}>
      <ChevronDown />
    </Picker>
  {/if}
</span>

<style>
  .value {
    position: relative;
    display: flex;
    flex: 1 1 76px;
    min-width: 0;
  }
  .date {
    flex-basis: 124px;
  }
  input {
    width: 100%;
  }
  .suggests input {
    padding-right: var(--space-6);
  }
  .value > :global(button.icon) {
    position: absolute;
    top: 2px;
    right: 2px;
    width: 24px;
    min-height: 24px;
  }
</style>

<!-- Passes on only valid numbers and leaves what is being typed alone. Leaving the box puts the last valid one back. -->
<script lang="ts">
  interface Props {
    value: number | undefined;
    onchange(value: number): void;
    /** Lets the box be emptied. */
    onclear?(): void;
    /** Shows a share as a percentage; `min` and `max` are as shown. */
    percent?: boolean;
    whole?: boolean;
    min?: number;
    max?: number;
    label?: string;
    placeholder?: string;
  }
  const { value, onchange, onclear, percent, whole, min, max, label, placeholder }: Props = $props();

  const shown = $derived(value === undefined ? '' : String(percent ? Number((value * 100).toFixed(2)) : value));
  let input: HTMLInputElement;
  $effect(() => {
    const text = shown;
    if (document.activeElement !== input) input.value = text;
  });

  function typed(): void {
    if (!input.validity.valid) return;
    if (input.value === '') onclear?.();
    else onchange(percent ? Number((input.valueAsNumber / 100).toPrecision(12)) : input.valueAsNumber);
  }
</script>

<input
  type="number"
  class="number"
  step={whole ? 1 : 'any'}
  required={!onclear}
  {min}
  {max}
  {placeholder}
  aria-label={label}
  bind:this={input}
  oninput={typed}
  onblur={() => (input.value = shown)}
/>

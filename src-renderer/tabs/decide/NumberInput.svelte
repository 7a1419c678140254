<!-- Reports only numbers in range, and leaves what is being typed alone. -->
<script lang="ts">
  interface Props {
    value: number;
    onchange(value: number): void;
    /** Shows a share as a percentage; `min` and `max` are as shown. */
    percent?: boolean;
    min?: number;
    max: number;
    label?: string;
  }
  const { value, onchange, percent = false, min = 0, max, label }: Props = $props();

  const tidy = (number: number): number => Number(number.toPrecision(12));
  const shown = $derived(percent ? Number((value * 100).toFixed(2)) : value);
  let input: HTMLInputElement;
  $effect(() => {
    const text = String(shown);
    if (document.activeElement !== input) input.value = text;
  });

  function typed(): void {
    if (input.validity.valid) onchange(tidy(input.valueAsNumber / (percent ? 100 : 1)));
  }
</script>

<input
  type="number"
  class="number"
  step="any"
  required
  {min}
  {max}
  aria-label={label}
  bind:this={input}
  oninput={typed}
  onblur={() => (input.value = String(shown))}
/>

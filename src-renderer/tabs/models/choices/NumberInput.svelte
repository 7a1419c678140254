<!-- A number that is passed on only when it is valid. Leaving the box puts the last valid one back. -->
<script lang="ts">
  interface Props {
    value: number | undefined;
    onchange(value: number): void;
    /** Lets the box be emptied. */
    onclear?(): void;
    min?: number;
    max?: number;
    step?: number | 'any';
    label?: string;
    placeholder?: string;
  }
  const { value, onchange, onclear, min, max, step = 1, label, placeholder }: Props = $props();

  function typed(input: HTMLInputElement): void {
    if (!input.validity.valid) return;
    if (input.value === '') onclear?.();
    else onchange(input.valueAsNumber);
  }
</script>

<input
  type="number"
  aria-label={label}
  {value}
  {min}
  {max}
  {step}
  {placeholder}
  required={!onclear}
  oninput={({ currentTarget }) => typed(currentTarget)}
  onblur={({ currentTarget }) => (currentTarget.value = String(value ?? ''))}
/>

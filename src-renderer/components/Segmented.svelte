<!-- One of a few choices, all in view. -->
<script lang="ts" generics="Value extends string | number">
  import { moveFocus } from './arrow-keys';

  interface Props {
    label: string;
    options: { value: Value; label: string }[];
    value: Value;
    onchange?(value: Value): void;
  }
  let { label, options, value = $bindable(), onchange }: Props = $props();
</script>

<div role="radiogroup" aria-label={label} tabindex="-1" onkeydown={(event) => moveFocus(event)?.click()}>
  {#each options as option (option.value)}
    <button
      type="button"
      role="radio"
      aria-checked={option.value === value}
      tabindex={option.value === value ? 0 : -1}
      onclick={() => {
        value = option.value;
        onchange?.(option.value);
      }}
    >
      {option.label}
    </button>
  {/each}
</div>

<style>
  div {
    display: inline-flex;
    flex: none;
    flex-wrap: wrap;
    max-width: 100%;
    padding: 2px;
    border-radius: var(--radius);
    background: var(--surface-hover);
  }
  button,
  button:hover {
    flex: 1 0 auto;
    min-height: 24px;
    padding: 0 10px;
    border: 0;
    border-radius: 4px;
    background: none;
    color: var(--text-muted);
  }
  button:hover {
    color: var(--text);
  }
  button[aria-checked='true'] {
    background: var(--surface-chosen);
    box-shadow: 0 0 0 1px var(--border);
    color: var(--text);
  }
</style>

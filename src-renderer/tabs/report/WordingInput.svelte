<!-- Text that is saved as it is typed. What comes back from the workspace never overwrites typing. -->
<script lang="ts">
  import { onDestroy, untrack } from 'svelte';

  interface Props {
    value: string;
    placeholder: string;
    maxlength: number;
    multiline?: boolean;
    onsave(value: string): unknown;
  }
  const { value, placeholder, maxlength, multiline, onsave }: Props = $props();

  const PAUSE_MS = 400;
  let typed = $state('');
  let hasFocus = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const saved = $derived(value);
  $effect(() => {
    if (saved !== untrack(() => typed) && !hasFocus) typed = saved;
  });

  function flush(): void {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    onsave(typed.trim());
  }
  onDestroy(flush);

  const events = {
    onfocus: () => (hasFocus = true),
    oninput() {
      clearTimeout(timer);
      timer = setTimeout(flush, PAUSE_MS);
    },
    onblur() {
      hasFocus = false;
      flush();
    },
  };
</script>

{#if multiline}
  <textarea rows="2" bind:value={typed} {placeholder} {maxlength} {...events}></textarea>
{:else}
  <input bind:value={typed} {placeholder} {maxlength} {...events} />
{/if}

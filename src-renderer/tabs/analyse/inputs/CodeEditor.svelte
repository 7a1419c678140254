<script lang="ts">
  import { onMount } from 'svelte';
  import type { Editor, EditorOptions } from './code-editor';

  interface Props extends EditorOptions {
    fault?: { from: number; to: number };
  }
  const { fault, ...options }: Props = $props();

  let host: HTMLElement;
  let editor = $state.raw<Editor>();

  export function insert(text: string, back?: number): void {
    editor?.insert(text, back);
  }

  onMount(() => {
    let isGone = false;
    void import('./code-editor').then(({ createEditor }) => {
      if (!isGone) editor = createEditor(host, options);
    });
    return () => {
      isGone = true;
      editor?.destroy();
    };
  });
  $effect(() => editor?.setText(options.text));
  $effect(() => editor?.underline(fault));
</script>

<div class={options.language} bind:this={host}></div>

<style>
  div {
    flex: none;
    height: 84px;
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background: var(--surface-raised);
  }
  div:focus-within {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
  .sql {
    height: 168px;
    min-height: 84px;
    overflow: hidden;
    resize: vertical;
  }
</style>

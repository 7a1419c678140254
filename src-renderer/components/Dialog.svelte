<!-- A modal dialog, open for as long as it is mounted. Its buttons go in `actions`; Enter submits. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { t } from '../i18n/t.svelte';

  interface Props {
    title: string;
    onclose(): void;
    onsubmit?(): void;
    width?: number;
    children: Snippet;
    actions?: Snippet;
  }
  const { title, onclose, onsubmit, width = 440, children, actions }: Props = $props();
  const id = $props.id();

  function showModal(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement as HTMLElement | null;
    dialog.showModal();
    return () => queueMicrotask(() => opener?.focus());
  }
</script>

<dialog aria-labelledby={id} style:width="{width}px" {onclose} {@attach showModal}>
  <form
    onsubmit={(event) => {
      event.preventDefault();
      onsubmit?.();
    }}
  >
    <h2 {id}>{title}</h2>
    <div class="stack content">{@render children()}</div>
    <footer class="row">
      <button type="button" onclick={onclose}>{t(actions ? 'common.cancel' : 'common.close')}</button>
      {@render actions?.()}
    </footer>
  </form>
</dialog>

<style>
  dialog {
    max-width: calc(100vw - 48px);
    padding: 0;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface-raised);
    box-shadow: var(--shadow);
    color: var(--text);
  }
  dialog::backdrop {
    background: var(--scrim);
  }
  form {
    display: flex;
    flex-direction: column;
    max-height: calc(100vh - 64px);
  }
  h2 {
    padding: var(--space-5) var(--space-5) var(--space-2);
    overflow-wrap: anywhere;
  }
  .content {
    padding: var(--space-1) var(--space-5);
    overflow: auto;
  }
  footer {
    justify-content: flex-end;
    padding: var(--space-4) var(--space-5) var(--space-5);
  }
</style>

<!-- What the reader skipped or reinterpreted, warnings first, and the rows that it set aside. -->
<script lang="ts">
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Notice } from '@main/api/dataset';
  import type { SetAsideRow } from '@main/api/reading';
  import { message } from '@main/i18n/message';
  import Table from '../components/Table.svelte';
  import { t } from '../i18n/t.svelte';
  import { withoutFlags } from './wording';

  const { notices, setAside }: { notices: Notice[]; setAside: SetAsideRow[] } = $props();

  const sorted = $derived(notices.toSorted((a, b) => Number(b.level === 'warning') - Number(a.level === 'warning')));
  const namesFiles = $derived(setAside.some(({ file }) => file !== setAside[0].file));
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (a region that scrolls must take the keyboard) -->
<div class="stack notices" tabindex="0" role="group" aria-label={t('importScreen.notes')}>
  <ul>
    {#each sorted as { level, text }, index (index)}
      <li class={level}>
        {#if level === 'warning'}<TriangleAlert />{:else}<Info />{/if}
        <span>{withoutFlags(text)}</span>
      </li>
    {/each}
  </ul>
  {#if setAside.length > 0}
    <h3 class="eyebrow">{t('importScreen.setAside')}</h3>
    <Table
      table={{
        kind: 'table',
        title: message('importScreen.setAside'),
        columns: [
          ...(namesFiles ? [{ label: message('importScreen.file') }] : []),
          { label: message('importScreen.line'), format: 'plain' },
          { label: message('importScreen.reason') },
          { label: message('importScreen.cells'), format: 'integer' },
          { label: message('importScreen.content') },
        ],
        rows: setAside.map(({ file, line, reason, cells, text }) => [
          ...(namesFiles ? [file] : []),
          line,
          message(`importScreen.reason.${reason}`),
          cells,
          text,
        ]),
      }}
    />
  {/if}
</div>

<style>
  .notices {
    gap: var(--space-2);
    min-height: 0;
    overflow: auto;
  }
  .notices > :global(*) {
    flex: none;
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    display: flex;
    gap: var(--space-2);
    padding: 2px 0;
    overflow-wrap: anywhere;
  }
  li > :global(svg) {
    margin-top: 2px;
    color: var(--text-muted);
  }
  .warning > :global(svg) {
    color: var(--warning);
  }
</style>

<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import { t } from '../../i18n/t.svelte';
  import type { Desk } from './desk.svelte';
  import type { EditorOptions } from './inputs/code-editor';
  import CodeEditor from './inputs/CodeEditor.svelte';
  import { SQL_FUNCTIONS, SQL_KEYWORDS, sqlName } from './sql-words';

  const { desk }: { desk: Desk } = $props();
  let editor: CodeEditor;

  const HINT = 'SELECT * FROM data LIMIT 100';
  /** An empty editor shows the hint, so that is what runs. */
  const run = (): void => (desk.sql.trim() ? desk.runSql() : desk.openSql(HINT));

  export function insert(text: string): void {
    editor.insert(text);
  }

  const completions: EditorOptions['completions'] = () => [
    ...desk.dataset.columns.map(({ name, type }) => ({
      label: sqlName(name, desk.dataset),
      detail: t(`type.${type}`),
      boost: 1,
    })),
    ...['data', ...SQL_KEYWORDS, ...SQL_FUNCTIONS].map((label) => ({ label })),
  ];
</script>

<div class="stack pane">
  <CodeEditor
    language="sql"
    label={t('sql.title')}
    hint={HINT}
    text={desk.sql}
    {completions}
    onchange={(text) => desk.typeSql(text)}
    onsubmit={run}
    bind:this={editor}
  />
  <div class="row wrap">
    <button class="primary" onclick={run}>
      <Play />{t('analyse.runSql')}
    </button>
    <span class="muted small grow">
      {t('analyse.sqlShortcut', { key: navigator.platform.startsWith('Mac') ? '⌘' : 'Ctrl' })}
    </span>
    {#if desk.ranSql && desk.ranSql !== desk.sql}<span class="badge warning" role="status">
        {t('analyse.sqlChanged')}
      </span>{/if}
  </div>
</div>

<style>
  .pane {
    gap: var(--space-2);
  }
</style>

<script lang="ts">
  import Cloud from '@lucide/svelte/icons/cloud';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Plus from '@lucide/svelte/icons/plus';
  import Table2 from '@lucide/svelte/icons/table-2';
  import type { Dataset } from '@main/api/dataset';
  import Menu from '../components/Menu.svelte';
  import NameDialog from '../components/NameDialog.svelte';
  import { t } from '../i18n/t.svelte';
  import { app } from '../state/app.svelte';
  import { request } from '../state/request.svelte';
  import { attempt } from '../state/toasts.svelte';
  import { perform } from './actions.svelte';
  import Logo from './Logo.svelte';
  import RemoveDatasetDialog from './RemoveDatasetDialog.svelte';

  let renaming = $state.raw<Dataset>();
  let removing = $state.raw<Dataset>();

  const isSynthetic = ({ source }: Dataset): boolean =>
    source.kind === 'sample' || (source.kind === 'derived' && source.synthetic === true);
</script>

<nav aria-label={t('shell.datasets')}>
  <div class="row brand">
    <Logo size={26} />
    <div class="grow">
      <h1>LoanLens</h1>
      <p class="muted small truncate" title={app.shell?.workspace.path}>{app.shell?.workspace.name}</p>
    </div>
  </div>

  <h2 class="eyebrow">{t('shell.datasets')}</h2>
  <ul>
    {#each app.datasets ?? [] as dataset (dataset.id)}
      {@const Icon = dataset.source.kind === 'spark' ? Cloud : Table2}
      <li>
        <button
          class="item"
          aria-current={dataset.id === app.dataset?.id}
          title={dataset.name}
          onclick={() => app.open(dataset.id)}
        >
          <Icon />
          <span class="grow about">
            <span class="truncate">{dataset.name}</span>
            <span class="muted small truncate size">
              {t('shell.rowCount', { rows: dataset.rows })}{isSynthetic(dataset) ? ` · ${t('shell.synthetic')}` : ''}
            </span>
          </span>
        </button>
        <span class="more">
          <Menu
            class="icon"
            label={t('shell.datasetActions', { name: dataset.name })}
            items={[
              { label: t('common.rename'), run: () => (renaming = dataset) },
              { label: t('common.remove'), run: () => (removing = dataset) },
            ]}
          >
            <Ellipsis />
          </Menu>
        </span>
      </li>
    {/each}
  </ul>

  <div class="row add">
    <button class="item grow muted" onclick={() => perform('openFile')}><Plus />{t('shell.addFile')}</button>
    <Menu
      class="icon"
      label={t('shell.addOther')}
      items={[
        { label: t('menu.openFolder'), run: () => perform('openFolder') },
        { label: t('welcome.sample'), run: () => perform('sample') },
        { label: t('menu.spark'), run: () => perform('spark') },
      ]}
    >
      <Ellipsis />
    </Menu>
  </div>
</nav>

{#if renaming}
  {@const datasetId = renaming.id}
  <NameDialog
    title={t('shell.renameDataset')}
    name={renaming.name}
    onsave={(name) => attempt(() => request('workspace.renameDataset', { datasetId, name }))}
    onclose={() => (renaming = undefined)}
  />
{/if}
{#if removing}<RemoveDatasetDialog dataset={removing} onclose={() => (removing = undefined)} />{/if}

<style>
  nav {
    display: flex;
    flex-direction: column;
    padding: 0 var(--space-2) var(--space-2);
    border-right: 1px solid var(--border);
    background: var(--surface-sunken);
  }
  .brand {
    flex: none;
    height: 48px;
    padding: 0 var(--space-2);
    line-height: 1.25;
  }
  h1 {
    font-size: var(--text-body);
  }
  h2 {
    padding: var(--space-4) var(--space-2) var(--space-1);
  }
  ul {
    margin: 0;
    padding: 0;
    overflow: auto;
    list-style: none;
  }
  li {
    position: relative;
    display: flex;
    margin-bottom: 2px;
  }
  li > .item {
    gap: var(--space-2);
    padding-right: var(--space-6);
    outline-offset: -2px;
  }
  .about {
    display: flex;
    flex-direction: column;
    line-height: 1.35;
  }
  .size {
    font-weight: 400;
  }
  .more {
    position: absolute;
    top: calc(50% - 14px);
    right: 0;
    opacity: 0;
  }
  li:is(:hover, :focus-within) .more,
  [aria-current='true'] + .more {
    opacity: 1;
  }
  .add {
    gap: 0;
  }
  .add .item {
    flex: 1;
    gap: var(--space-2);
  }
</style>

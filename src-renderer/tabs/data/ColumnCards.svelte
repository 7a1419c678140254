<script lang="ts">
  import type { Column, Dataset } from '@main/api/dataset';
  import type { Attachment } from 'svelte/attachments';
  import Callout from '../../components/Callout.svelte';
  import { show, t } from '../../i18n/t.svelte';
  import { CardSource } from './card-source.svelte';
  import ColumnCard from './ColumnCard.svelte';

  const { dataset, columns, ontarget }: { dataset: Dataset; columns: Column[]; ontarget(column: string): void } =
    $props();

  let retries = $state(0);
  const source = $derived.by(() => {
    void retries;
    return new CardSource(dataset.id);
  });
  $effect(() => {
    const current = source;
    return () => current.drop();
  });

  function loadInView(from: CardSource, name: string): Attachment {
    return (element) => {
      const watcher = new IntersectionObserver((seen) =>
        seen.at(-1)?.isIntersecting ? from.want(name) : from.forget(name),
      );
      watcher.observe(element);
      return () => watcher.disconnect();
    };
  }
</script>

<div class="stack scroller" aria-busy={source.loading}>
  {#if source.failure}
    <Callout tone="error">
      {show(source.failure.reason)}
      {#snippet actions()}<button onclick={() => retries++}>{t('common.retry')}</button>{/snippet}
    </Callout>
  {/if}
  {#if dataset.target}
    <p class="row muted small">
      <span class="key"></span>{t('data.legend.rows')}<span class="key rate"></span>{t('data.legend.rate')}
    </p>
  {/if}
  <ul>
    {#each columns as column (column.name)}
      <li {@attach loadInView(source, column.name)}>
        <ColumnCard {dataset} {column} card={source.cards.get(column.name)} ontarget={() => ontarget(column.name)} />
      </li>
    {/each}
  </ul>
</div>

<style>
  .scroller {
    position: relative;
    flex: 1;
    padding: var(--space-3) var(--space-4) var(--space-4);
    overflow: auto;
    background: var(--surface-sunken);
  }
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(256px, 1fr));
    gap: var(--space-3);
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    display: grid;
    content-visibility: auto;
    contain-intrinsic-size: auto 196px;
  }
  .key {
    width: 10px;
    height: 10px;
    border-radius: 2px;
    background: var(--bar);
  }
  .key.rate {
    height: 2px;
    margin-left: var(--space-2);
    background: var(--risk);
  }
</style>

<!-- The report's sections in order: drag, Alt with an arrow, or the menu moves one. -->
<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Plus from '@lucide/svelte/icons/plus';
  import { COMPUTED_KINDS, titleOf, type Edit, type ReportSection } from '@main/api/report';
  import { tick } from 'svelte';
  import Menu from '../../components/Menu.svelte';
  import { show, t } from '../../i18n/t.svelte';

  interface Props {
    sections: ReportSection[];
    onshow(section: ReportSection): void;
    onedit(edit: Edit): unknown;
    onreword(section: ReportSection): void;
    onremove(section: ReportSection): void;
  }
  const { sections, onshow, onedit, onreword, onremove }: Props = $props();

  /** Runs ahead of the workspace, so that a held key moves a section step by step. */
  let order = $derived(sections);
  let list: HTMLElement;
  let dragged = $state<number>();
  let target = $state<number>();
  const absent = $derived(COMPUTED_KINDS.filter((kind) => !sections.some((section) => section.kind === kind)));

  const focusAt = (place: number): void => list.children[place]?.querySelector('button')?.focus();

  async function move(from: number, to: number): Promise<void> {
    if (to < 0 || to >= order.length || to === from) return;
    const section = order[from];
    order = order.toSpliced(from, 1).toSpliced(to, 0, section);
    onedit({ action: 'move', id: section.id, to });
    await tick();
    focusAt(to);
  }

  function remove(place: number): void {
    onremove(order[place]);
    focusAt(place + 1 < order.length ? place + 1 : place - 1);
  }

  function onkeydown(event: KeyboardEvent, place: number): void {
    const step = event.key === 'ArrowUp' ? -1 : event.key === 'ArrowDown' ? 1 : 0;
    if (step && event.altKey) void move(place, place + step);
    else if (step) focusAt(place + step);
    else if (event.key === 'Delete') remove(place);
    else if (event.key === 'F2') onreword(order[place]);
    else return;
    event.preventDefault();
  }

  function dragOver(event: DragEvent, place: number): void {
    if (dragged === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    target = place;
  }

  function drop(event: DragEvent, place: number): void {
    dragOver(event, place);
    if (dragged !== undefined) void move(dragged, place);
    dragged = target = undefined;
  }

  const actionsOf = (section: ReportSection, place: number) => [
    { label: t('report.editSection'), run: () => onreword(section) },
    { label: t('report.moveUp'), run: () => move(place, place - 1), disabled: place === 0 },
    { label: t('report.moveDown'), run: () => move(place, place + 1), disabled: place === order.length - 1 },
    { label: t('common.remove'), run: () => remove(place) },
  ];
</script>

<div class="stack outline">
  <h2 class="eyebrow">{t('report.outline')}</h2>
  <ol bind:this={list}>
    {#each order as section, place (section.id)}
      {@const title = show(titleOf(section))}
      <li
        class="row"
        class:dragged={dragged === place}
        class:before={target === place && place < dragged!}
        class:after={target === place && place > dragged!}
        draggable="true"
        ondragstart={() => (dragged = place)}
        ondragend={() => (dragged = target = undefined)}
        ondragover={(event) => dragOver(event, place)}
        ondrop={(event) => drop(event, place)}
      >
        <button
          class="item grow"
          {title}
          onclick={() => onshow(section)}
          ondblclick={() => onreword(section)}
          onkeydown={(event) => onkeydown(event, place)}
        >
          <span class="muted number place">{place + 1}</span><span class="truncate">{title}</span>
        </button>
        <Menu class="icon" label={t('report.actionsFor', { title })} items={actionsOf(section, place)}>
          <Ellipsis />
        </Menu>
      </li>
    {/each}
  </ol>
  {#each absent as kind (kind)}
    <button class="quiet" onclick={() => onedit({ action: 'restore', kind })}>
      <Plus />{t('report.restore', { title: t(`report.kind.${kind}`) })}
    </button>
  {/each}
  <p class="muted small">{t('report.reorderHint')}</p>
</div>

<style>
  .outline {
    gap: var(--space-1);
  }
  ol {
    margin: 0 calc(-1 * var(--space-2));
    padding: 0;
    list-style: none;
  }
  li {
    gap: 0;
  }
  .place {
    flex: none;
    width: 2.2ch;
  }
  .dragged {
    opacity: 0.4;
  }
  .before {
    box-shadow: 0 -2px var(--accent);
  }
  .after {
    box-shadow: 0 2px var(--accent);
  }
  .quiet {
    align-self: start;
    margin-left: calc(-1 * var(--space-2));
  }
</style>

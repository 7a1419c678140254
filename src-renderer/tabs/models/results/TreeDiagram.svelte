<!-- The tree from left to right. A branch is as thick as its share of the loans, and folds at a click. -->
<script lang="ts">
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import type { TreeDrawing } from '@main/api/tree-drawing';
  import { formatNumber } from '@main/i18n/numbers';
  import { layOutTree, topQuestions, treeSentence, type PlacedNode } from '@main/views/training/tree-layout';
  import { tick, untrack } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import { show, t } from '../../../i18n/t.svelte';

  const { drawing }: { drawing: TreeDrawing } = $props();
  const { nodes, cutOff } = $derived(drawing);

  const FIRST_LEVELS = 3;
  const HEIGHT = 62;
  const LINE = HEIGHT + 8;
  const GAP = 36;
  const MARGIN = 12;
  const THICKEST = 14;

  let room = $state(0);
  const width = $derived(Math.max(132, Math.min(220, (room - FIRST_LEVELS * GAP - 2 * MARGIN) / (FIRST_LEVELS + 1))));
  const open = new SvelteSet(untrack(() => topQuestions(nodes, FIRST_LEVELS)));
  const placed = $derived(layOutTree(nodes, open));
  const isWhole = $derived(placed.length === nodes.length);

  const x = ({ level }: PlacedNode): number => 2 + level * (width + GAP);
  const y = ({ line }: PlacedNode): number => 2 + line * LINE;
  const extent = (edge: (node: PlacedNode) => number): number =>
    placed.reduce((most, node) => Math.max(most, edge(node)), 0);

  function branch(parent: PlacedNode, child: PlacedNode): string {
    const [from, to, middle] = [y(parent) + HEIGHT / 2, y(child) + HEIGHT / 2, x(child) - GAP / 2];
    return `M${x(parent) + width} ${from}C${middle} ${from} ${middle} ${to} ${x(child)} ${to}`;
  }

  let frame: HTMLElement;
  async function keepInSight(id: number): Promise<void> {
    await tick();
    frame.querySelector(`[data-node="${id}"]`)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  async function toggle(id: number, children: number[]): Promise<void> {
    if (open.delete(id)) return keepInSight(id);
    open.add(id);
    for (const child of children) await keepInSight(child);
  }

  function showLevels(levels: number): void {
    open.clear();
    for (const id of topQuestions(nodes, levels)) open.add(id);
    void keepInSight(0);
  }
</script>

<p class="lead">{show(treeSentence(drawing))}</p>
<div class="row wrap">
  <span class="muted small grow">{t('tree.legend', { cutOff })}</span>
  {#if nodes.length > 2 ** (FIRST_LEVELS + 1) || !isWhole}
    <button onclick={() => showLevels(isWhole ? FIRST_LEVELS : Infinity)}>
      {t(isWhole ? 'tree.showTop' : 'tree.showAll')}
    </button>
  {/if}
</div>
<div class="frame" bind:this={frame} bind:offsetWidth={room}>
  <div class="sheet" style:width="{extent(x) + width + MARGIN}px" style:height="{extent(y) + HEIGHT + 2}px">
    <svg aria-hidden="true">
      {#each placed as node (node.id)}
        {#if node.parent}
          <path
            d={branch(node.parent, node)}
            class:risky={nodes[node.id].probability >= cutOff}
            stroke-width={1 + (THICKEST * nodes[node.id].rows) / nodes[0].rows}
          />
        {/if}
      {/each}
    </svg>
    <ul aria-label={t('tree.title')}>
      {#each placed as node (node.id)}
        {@const { answer, rows, probability, question } = nodes[node.id]}
        {@const column = node.parent && nodes[node.parent.id].question?.column}
        {@const condition = answer === undefined ? t('tree.root') : show(answer)}
        {@const name = column ? `${column}: ${condition}` : condition}
        <li
          data-node={node.id}
          aria-level={node.level + 1}
          class:risky={probability >= cutOff}
          title="{name}&#10;{t('tree.details', { rows, probability })}"
          style:left="{x(node)}px"
          style:top="{y(node)}px"
          style:width="{width}px"
          style:height="{HEIGHT}px"
        >
          <span class="muted truncate">{column ?? t('tree.start')}</span>
          <strong class="truncate">{condition}</strong>
          <span class="row figures">
            <strong class="probability">{formatNumber(probability, 'percent')}</strong>
            <span class="muted truncate">{t('tree.loans', { rows })}</span>
          </span>
          {#if question}
            <button
              aria-expanded={open.has(node.id)}
              aria-label={t('tree.split', { name, column: question.column })}
              onclick={() => toggle(node.id, question.children)}
            >
              {#if open.has(node.id)}<Minus />{:else}<Plus />{/if}
            </button>
          {/if}
        </li>
      {/each}
    </ul>
  </div>
</div>

<style>
  .frame {
    max-height: 600px;
    overflow: auto;
  }
  .sheet {
    position: relative;
  }
  .sheet > svg {
    position: absolute;
    width: 100%;
    height: 100%;
  }
  path {
    fill: none;
    stroke: var(--bar);
  }
  path.risky {
    stroke: color-mix(in srgb, var(--risk) 45%, var(--surface-raised));
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    position: absolute;
    display: flex;
    flex-direction: column;
    justify-content: center;
    padding: 0 var(--space-3) 0 var(--space-2);
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background: var(--surface-raised);
    font-size: var(--text-small);
    line-height: 18px;
    scroll-margin: var(--space-3);
  }
  li.risky {
    border-color: color-mix(in srgb, var(--risk) 45%, var(--surface-raised));
    background: var(--risk-soft);
  }
  strong {
    font-weight: 600;
  }
  .figures {
    justify-content: space-between;
    gap: var(--space-1);
    font-variant-numeric: tabular-nums;
  }
  .probability {
    color: var(--accent);
  }
  .risky .probability {
    color: var(--risk);
  }
  li button {
    position: absolute;
    top: 50%;
    right: -11px;
    justify-content: center;
    width: 20px;
    height: 20px;
    min-height: 0;
    padding: 0;
    border-radius: 50%;
    translate: 0 -50%;
  }
  li button :global(svg.lucide) {
    width: 12px;
    height: 12px;
  }
</style>

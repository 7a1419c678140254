<script lang="ts">
  import type { ChartBlock } from '@main/api/view';
  import type { Language } from '@main/i18n/entry';
  import { chartConfig, chartLabel } from '@main/views/chart/config';
  import { chartSize } from '@main/views/chart/drawing';
  import { Chart, type ChartEvent } from 'chart.js';
  import { MediaQuery } from 'svelte/reactivity';
  import { chartPng } from './png';

  interface Pick {
    series: number;
    index: number;
  }
  interface Props {
    chart: ChartBlock;
    language: Language;
    onpick?: (pick: Pick) => void;
  }
  const { chart, language, onpick }: Props = $props();

  const dark = new MediaQuery('prefers-color-scheme: dark');
  let room = $state(0);
  const size = $derived(chartSize(chart, language, room || 480));
  const laidOut = $derived(room > 0);

  export function toPng(): Promise<Blob> {
    return chartPng($state.snapshot(chart) as ChartBlock, language);
  }

  /** The bar or point under the pointer, else the nearest one in its category. */
  function pickAt({ native }: ChartEvent, plot: Chart): Pick | undefined {
    if (!native || !onpick) return undefined;
    const { axis, intersect } = plot.options.interaction ?? {};
    const [hit] = [{ intersect: true }, { axis, intersect }].flatMap((options) =>
      plot.getElementsAtEventForMode(native, 'nearest', options, false),
    );
    return hit && { series: hit.datasetIndex, index: hit.index };
  }

  function draw(canvas: HTMLCanvasElement): () => void {
    const config = chartConfig($state.snapshot(chart) as ChartBlock, language, dark.current ? 'dark' : 'light');
    const plot = new Chart(canvas, {
      ...config,
      options: {
        ...config.options,
        onHover: (event, _, hovered) => (canvas.style.cursor = pickAt(event, hovered) ? 'pointer' : ''),
        onClick(event, _, clicked) {
          const pick = pickAt(event, clicked);
          // A pick may redraw this chart, which must first finish with the event.
          if (pick) queueMicrotask(() => onpick?.(pick));
        },
      },
    });
    return () => plot.destroy();
  }
</script>

<div
  class="room"
  bind:clientWidth={room}
  style:height="{size.height}px"
  role="img"
  aria-label={chartLabel(chart, language)}
>
  <div class="plot" style:max-width="{size.width}px">
    {#if laidOut}<canvas {@attach draw}></canvas>{/if}
  </div>
</div>

<style>
  .room {
    position: relative;
    width: 100%;
    min-width: 0;
  }
  /* Out of the flow, so that a canvas never keeps its column from shrinking. */
  .plot {
    position: absolute;
    inset: 0;
  }
</style>

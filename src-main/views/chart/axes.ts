import type { ChartOptions, Scale, ScaleOptions } from 'chart.js';
import type { ChartBlock } from '../../api/view';
import type { Language } from '../../i18n/entry';
import { formatNumber, type NumberFormat } from '../../i18n/numbers';
import { isBar, shorten, type Drawing } from './drawing';

type Axis = ChartBlock['y'];
const CHARACTER_WIDTH = 6.6;

/** A tick drops the trailing zeros that a table keeps, and shortens millions. */
function tickLabel(value: number, largest: number, format: NumberFormat | undefined, language: Language): string {
  const options: Intl.NumberFormatOptions = { maximumSignificantDigits: 10, signDisplay: 'negative' };
  if (format === 'plain') options.useGrouping = false;
  else if (format === 'percent' || format === 'percent0') options.style = 'percent';
  else if (largest >= 1e6) options.notation = 'compact';
  return value.toLocaleString(language === 'zh' ? 'zh-CN' : 'en-US', options);
}

function frame({ theme, say }: Drawing, { title }: Axis) {
  const text = shorten(say(title), 56);
  return {
    title: { display: text !== '', text, color: theme.quietText, font: { weight: 500 }, padding: 4 },
    border: { color: theme.axis },
  };
}

const tickLimit = ({ scale }: { scale: Scale }): number =>
  scale.isHorizontal() ? Math.max(3, Math.min(8, Math.floor(scale.width / 58) + 1)) : 7;

function numberAxis(drawing: Drawing, axis: Axis) {
  const { theme, language } = drawing;
  return {
    ...frame(drawing, axis),
    type: 'linear' as const,
    min: axis.min,
    max: axis.max,
    border: { display: false },
    grid: { drawTicks: false, color: ({ tick }) => (tick?.value === 0 ? theme.axis : theme.grid) },
    ticks: {
      color: theme.quietText,
      padding: 6,
      maxRotation: 0,
      // Skipping ticks afterwards could skip zero, so few enough are made.
      autoSkip: false,
      maxTicksLimit: tickLimit as unknown as number,
      precision: axis.format === 'integer' ? 0 : undefined,
      callback(this: Scale, value) {
        return tickLabel(Number(value), Math.max(-this.min, this.max), axis.format, language);
      },
    },
  } satisfies ScaleOptions<'linear'>;
}

/** The room for labels down the side grows with the chart. */
const sideColumns = (scale: Scale): number => Math.max(8, (scale.chart.width * 0.38) / CHARACTER_WIDTH);

function categoryAxis(drawing: Drawing): ScaleOptions<'category'> {
  const { chart, theme, flat, categories } = drawing;
  const everyLabelCounts = chart.type === 'bar' || chart.type === 'heatmap';
  return {
    ...frame(drawing, chart.x),
    type: 'category',
    offset: chart.type !== 'line',
    stacked: chart.stacked ?? false,
    border: { display: !flat && chart.type !== 'heatmap', color: theme.axis },
    grid: { display: false, drawTicks: false },
    ticks: {
      color: flat ? theme.text : theme.quietText,
      padding: 6,
      maxRotation: chart.type === 'heatmap' ? 90 : everyLabelCounts && categories.length <= 40 ? 50 : 0,
      autoSkipPadding: flat ? 0 : everyLabelCounts ? 3 : 16,
      callback(this: Scale, index) {
        return shorten(categories[Number(index)] ?? '', flat ? sideColumns(this) : 24);
      },
    },
  };
}

/** Row `n` of a heatmap runs from `n` to `n + 1`. */
function rowAxis(drawing: Drawing): ScaleOptions<'linear'> {
  const { chart, theme, say } = drawing;
  return {
    ...frame(drawing, chart.y),
    type: 'linear',
    min: 0,
    max: chart.series.length,
    reverse: true,
    border: { display: false },
    grid: { display: false, drawTicks: false },
    afterBuildTicks: (scale) => void (scale.ticks = chart.series.map((_, row) => ({ value: row + 0.5 }))),
    ticks: {
      color: theme.text,
      padding: 6,
      callback(this: Scale, value) {
        return shorten(say(chart.series[Math.floor(Number(value))].label), sideColumns(this));
      },
    },
  };
}

/** The span that keeps whiskers and markers, of which chart.js knows nothing, inside the plot. */
function suggestedSpan(values: number[]): { suggestedMin?: number; suggestedMax?: number } {
  const finite = values.filter(Number.isFinite);
  if (finite.length === 0) return {};
  return {
    suggestedMin: finite.reduce((a, b) => Math.min(a, b)),
    suggestedMax: finite.reduce((a, b) => Math.max(a, b)),
  };
}

/** The ids of the scales that carry the block's `x` and `y`. */
export const scaleIds = ({ flat }: Drawing): { x: string; y: string } =>
  flat ? { x: 'y', y: 'x' } : { x: 'x', y: 'y' };

export function scales(drawing: Drawing): ChartOptions<'bar'>['scales'] {
  const { chart, flat } = drawing;
  if (chart.type === 'doughnut') return {};
  if (chart.type === 'heatmap') return { x: categoryAxis(drawing), y: rowAxis(drawing) };

  const marked = (axis: 'x' | 'y'): number[] => chart.markers?.flatMap((m) => (m.axis === axis ? [m.at] : [])) ?? [];
  const whiskers = (second: boolean): number[] =>
    chart.series.flatMap(({ low = [], high = [], onSecondAxis = false }) =>
      onSecondAxis === second ? low.concat(high) : [],
    );
  const ids = scaleIds(drawing);
  const all: ChartOptions<'bar'>['scales'] = {
    [ids.x]:
      chart.type === 'xy' ? { ...numberAxis(drawing, chart.x), ...suggestedSpan(marked('x')) } : categoryAxis(drawing),
    [ids.y]: {
      ...numberAxis(drawing, chart.y),
      ...suggestedSpan([...marked('y'), ...whiskers(false)]),
      stacked: chart.stacked ?? false,
      beginAtZero: chart.type !== 'waterfall' && chart.series.some((s) => isBar(chart, s) || s.style === 'area'),
    },
  };
  if (chart.series.some(({ onSecondAxis }) => onSecondAxis)) {
    all.second = {
      ...numberAxis(drawing, chart.y2 ?? { title: '' }),
      ...suggestedSpan(whiskers(true)),
      axis: flat ? 'x' : 'y',
      position: flat ? 'top' : 'right',
      beginAtZero: chart.type !== 'xy',
      grid: { display: false, drawTicks: false },
    };
  }
  return all;
}

/** A value as its table shows it, with a sign where it is a step. */
export function valueLabel({ chart }: Drawing, series: number, index: number): string {
  const { values, onSecondAxis } = chart.series[series];
  const text = formatNumber(values[index] ?? NaN, (onSecondAxis ? chart.y2 : chart.y)?.format);
  return chart.type === 'waterfall' && values[index] > 0 && chart.series[series].low?.[index] ? `+${text}` : text;
}

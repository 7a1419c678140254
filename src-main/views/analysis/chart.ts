import { isBands, isPeriod, type ChartChoice } from '../../api/analysis';
import type { ChartBlock } from '../../api/view';
import { message, type Message, type Text } from '../../i18n/message';
import { groupLabel, isMissing, type GroupValue } from './groups';
import { formatOf, isRate, SMALL_GROUP, type Summary } from './summary';

const MOST_BARS = 40;
const MOST_STEPS = 500;
const MOST_SLICES = 10;
const MOST_SERIES = 8;

/** The places along one side of a chart, and the place of each row of the result, or -1. */
interface Axis {
  title: Text;
  values: GroupValue[];
  places: number[];
}

const identity = ({ cells }: GroupValue): string => JSON.stringify(cells);
const isScale = ({ group, type }: GroupValue): boolean => isBands(group) || isPeriod(group) || type !== 'text';

function compare(one: GroupValue, other: GroupValue, ranks: Map<unknown, number>): number {
  const [first, second] = [one, other].map(({ cells: [cell] }) => ranks.get(cell) ?? cell ?? -Infinity);
  return Number(isMissing(one)) - Number(isMissing(other)) || (first < second ? -1 : Number(first > second));
}

/** The table has only bands that hold rows, but a histogram without the empty ones would misstate the shape. */
function withEmptyBands(values: GroupValue[]): GroupValue[] {
  const [{ group }] = values;
  const bands = values.filter((value) => !isMissing(value));
  if (group.by !== 'width' || bands.length === 0) return values;
  const byNumber = new Map(bands.map((band) => [Math.round(Number(band.cells[0]) / group.width), band]));
  const first = Math.min(...byNumber.keys());
  const length = Math.max(...byNumber.keys()) - first + 1;
  if (length >= MOST_STEPS) return values;
  const band = (number: number): GroupValue =>
    byNumber.get(number) ?? { ...bands[0], cells: [number * group.width, (number + 1) * group.width] };
  return [...Array.from({ length }, (_, place) => band(first + place)), ...values.filter(isMissing)];
}

function axisOf(summary: Summary, grouping: number, most: number, ranks: Map<unknown, number>): Axis {
  const { analysis, result } = summary;
  const ofRows = result.rows.map((_, row) => summary.groupsOf(row)[grouping]);
  let values = [...new Map(ofRows.map((value) => [identity(value), value])).values()].slice(0, most);
  const isPaired = analysis.groups.length > 1;
  const isNatural = analysis.order.length === 0;
  if (isPaired && (isNatural || isScale(values[0]))) values.sort((one, other) => compare(one, other, ranks));
  if (isNatural && !isPaired && result.rows.length === result.unlimitedRows && values.length === ofRows.length) {
    values = withEmptyBands(values);
  }
  const places = new Map(values.map((value, place) => [identity(value), place]));
  return {
    title: summary.groupTitle(grouping),
    values,
    places: ofRows.map((value) => places.get(identity(value)) ?? -1),
  };
}

const isAdditive = ({ plotted }: Summary): boolean =>
  ['count', 'share', 'sum', 'defaults', 'labelled', 'concentration'].includes(plotted.measure.kind);

/** The charts that can show a summary truly. */
export function chartChoices(summary: Summary): ChartChoice[] {
  const { analysis, result, plotted } = summary;
  if (analysis.groups.length > 1) return ['bar', 'horizontalBar', 'line', 'heatmap'];
  const isWhole =
    isAdditive(summary) && result.rows.length === result.unlimitedRows && result.rows.length <= MOST_SLICES;
  const hasSlices = isWhole && result.rows.every((_, row) => !(summary.number(row, plotted) < 0));
  return ['bar', 'horizontalBar', 'line', ...(hasSlices ? (['doughnut'] as const) : [])];
}

function chooseType(summary: Summary, along: number, seriesCount: number): ChartBlock['type'] {
  const { chart, groups, order } = summary.analysis;
  if (chart !== 'auto' && chart !== 'none' && chartChoices(summary).includes(chart)) return chart;
  if (seriesCount > MOST_SERIES) return 'heatmap';
  const isNatural = order.length === 0 || groups.length > 1;
  if (isPeriod(groups[along]) && isNatural && (seriesCount > 1 || !isAdditive(summary))) return 'line';
  return groups[along].by === 'width' && groups.length === 1 && isNatural ? 'histogram' : 'bar';
}

/** A summary's chart. `ranks` has, for each grouping, the numbers that its ordered text stands for. */
export function summaryChart(
  summary: Summary,
  ranks: Map<unknown, number>[],
): { chart?: ChartBlock; notes: Message[]; picks?: number[][] } {
  const { analysis, result, plotted } = summary;
  const { groups } = analysis;
  const hasNumbers = result.rows.some((_, row) => !Number.isNaN(summary.number(row, plotted)));
  if (analysis.chart === 'none' || !hasNumbers) return { notes: [] };

  // Time runs along the bottom, whichever grouping it is.
  const along = groups.length > 1 && isPeriod(groups[1]) && !isPeriod(groups[0]) ? 1 : 0;
  const across = groups.length > 1 ? 1 - along : undefined;
  const seriesAxis = (most: number): Axis | undefined =>
    across === undefined ? undefined : axisOf(summary, across, most, ranks[across]);
  const type = chooseType(summary, along, seriesAxis(MOST_BARS)?.values.length ?? 1);
  const isLong = type !== 'heatmap' && type !== 'horizontalBar' && (isBands(groups[along]) || isPeriod(groups[along]));
  const x = axisOf(summary, along, isLong ? MOST_STEPS : MOST_BARS, ranks[along]);
  const y = seriesAxis(type === 'heatmap' ? MOST_BARS : MOST_SERIES);

  const picks = (y?.values ?? [null]).map(() => x.values.map(() => -1));
  x.places.forEach((place, row) => {
    const series = y ? y.places[row] : 0;
    if (place >= 0 && series >= 0) picks[series][place] = row;
  });
  const shown = picks.flat().filter((row) => row >= 0).length;
  // Several lines have no room for whiskers, and one loan of one would draw a spike to 100%.
  const large = result.sizes?.map(({ labelled }) => labelled >= SMALL_GROUP) ?? [];
  const largeCount = large.filter(Boolean).length;
  const skipsSmall =
    y && type === 'line' && isRate(plotted.measure) && largeCount < large.length && largeCount >= large.length / 3;
  const hasWhiskers = plotted.measure.kind === 'defaultRate' && !y;
  const series = picks.map((rows, place): ChartBlock['series'][number] => {
    const read = (part?: 'low' | 'high'): number[] =>
      rows.map((row) => (skipsSmall && !large[row] ? NaN : summary.number(row, plotted, part)));
    return {
      label: y ? groupLabel(y.values[place]) : plotted.label,
      values: read(),
      ...(hasWhiskers && { low: read('low'), high: read('high') }),
      colour: y && type !== 'heatmap' ? place : isRate(plotted.measure) ? 'risk' : 'accent',
    };
  });
  const overall = result.outcomes && result.outcomes.defaulted / result.outcomes.labelled;
  const chart: ChartBlock = {
    kind: 'chart',
    type,
    categories: x.values.map(groupLabel),
    series,
    x: { title: x.title },
    y: {
      title: y && type === 'heatmap' ? y.title : plotted.label,
      format: formatOf(plotted),
      min: isRate(plotted.measure) && type === 'line' ? 0 : undefined,
    },
    markers:
      hasWhiskers && overall
        ? [{ axis: 'y', at: overall, label: message('analysis.overall', { rate: overall }) }]
        : undefined,
  };
  const notes = [
    ...(shown < result.totalRows ? [message('analysis.chartCut', { shown, total: result.totalRows })] : []),
    ...(skipsSmall ? [message('analysis.chartSmall', { least: SMALL_GROUP })] : []),
  ];
  return { chart, notes, picks };
}

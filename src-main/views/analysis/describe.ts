import { isList, type Analysis } from '../../api/analysis';
import type { Filter } from '../../api/filter';
import type { PresetOffer } from '../../api/preset';
import { message, type Message, type Text } from '../../i18n/message';
import { formatNumber } from '../../i18n/numbers';
import { outputsOf, plottedOutput } from './outputs';

function show(value: string | number | null): Text {
  if (value === null) return message('common.missing');
  if (typeof value === 'string') return value;
  return formatNumber(value, Number.isInteger(value) && Math.abs(value) >= 10_000 ? 'integer' : 'plain');
}

export function describeFilter(filter: Filter): Message {
  const parts = { column: filter.column, test: message(`filter.op.${filter.op}`) };
  if ('from' in filter)
    return message('filter.saysBetween', { column: filter.column, from: show(filter.from), to: show(filter.to) });
  if ('values' in filter) return message('filter.says', { ...parts, value: filter.values.map(show) });
  return 'value' in filter
    ? message('filter.says', { ...parts, value: show(filter.value) })
    : message('filter.saysOnly', parts);
}

/** A title for an analysis that has no name, such as "Default rate by grade and issue_date (year)". */
export function describeAnalysis(analysis: Analysis): Message {
  if (isList(analysis)) return message('analysis.title.list');
  const outputs = outputsOf(analysis);
  const [first, second] = outputs
    .filter((output) => 'group' in output && output.part !== 'to')
    .map(({ label }) => label);
  if (first === undefined) return message('analysis.title.totals');
  const measure = plottedOutput(analysis).label;
  return second === undefined
    ? message('analysis.title.byOne', { measure, first })
    : message('analysis.title.byTwo', { measure, first, second });
}

/** A preset that works on a column of the user's choice names it. */
export function presetTitle({ id, roles }: PresetOffer): Message {
  const column = roles[0]?.column;
  return column && (id === 'default-rate' || id === 'concentration')
    ? message(`preset.${id}.of`, { column })
    : message(`preset.${id}`);
}

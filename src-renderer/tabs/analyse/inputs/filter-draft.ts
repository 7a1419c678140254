import type { Cell } from '@main/api/dataset';
import type { Filter } from '@main/api/filter';
import { parseNumber } from '@main/api/values/number';
import { formatNumber } from '@main/i18n/numbers';
import type { AnyColumn } from './columns';

type Op = Filter['op'];

/** A filter while it is being filled in. `value` and `to` are as typed. */
export interface FilterDraft {
  column: string;
  op: Op;
  value: string;
  to: string;
  values: Cell[];
}

const ORDER_OPS: Op[] = ['>', '>=', '<', '<=', 'between'];
const TEXT_OPS: Op[] = ['contains', 'notContains', 'startsWith'];
const LIST_OPS: Op[] = ['in', 'notIn'];

/** The tests that suit a column, the likeliest first. */
export function opsFor({ type, order }: AnyColumn, hasFewValues = false): Op[] {
  const ops: Record<AnyColumn['type'], Op[]> = {
    text: [...LIST_OPS, ...(order ? ORDER_OPS : []), ...TEXT_OPS, '=', '!='],
    boolean: LIST_OPS,
    date: ['>=', '<=', 'between', '>', '<', '=', '!='],
    integer: [...ORDER_OPS, '=', '!=', ...(hasFewValues ? LIST_OPS : [])],
    number: [...ORDER_OPS, '=', '!=', ...(hasFewValues ? LIST_OPS : [])],
  };
  return [...ops[type], 'missing', 'present'];
}

export function newDraft(column: AnyColumn): FilterDraft {
  return { column: column.name, op: opsFor(column)[0], value: '', to: '', values: [] };
}

/** A number as it is put in a box, from which `parseNumber` gets it back exactly. */
export function typedNumber(value: number): string {
  return Number.isSafeInteger(value) && Math.abs(value) >= 10_000 ? formatNumber(value, 'integer') : String(value);
}

export const readTyped = (text: string): number | undefined =>
  text.trim() !== '' && Number.isFinite(Number(text)) ? Number(text) : parseNumber(text.trim());

export function draftOf(filter: Filter): FilterDraft {
  const typed = (value: string | number): string => (typeof value === 'number' ? typedNumber(value) : value);
  return {
    column: filter.column,
    op: filter.op,
    value: 'value' in filter ? typed(filter.value) : 'from' in filter ? typed(filter.from) : '',
    to: 'to' in filter ? typed(filter.to) : '',
    values: 'values' in filter ? filter.values : [],
  };
}

/** Nothing for a text that the column cannot be compared with. */
export function typedValue(text: string, { type, order }: AnyColumn, op: Op): string | number | undefined {
  if (text === '') return undefined;
  if (type === 'date') return /^\d{4}-/.test(text) ? text : undefined;
  if (TEXT_OPS.includes(op)) return text;
  if (type !== 'text') return readTyped(text);
  return order && !order.some((step) => step.text === text) ? (readTyped(text) ?? text) : text;
}

/** Nothing until the draft is complete. */
export function filterOf(draft: FilterDraft, of: AnyColumn): Filter | undefined {
  const { column, op, values } = draft;
  const [value, to] = [draft.value, draft.to].map((text) => typedValue(text, of, op));
  if (op === 'missing' || op === 'present') return { column, op };
  if (op === 'in' || op === 'notIn') return values.length > 0 ? { column, op, values } : undefined;
  if (value === undefined) return undefined;
  if (op === 'between') return to === undefined ? undefined : { column, op, from: value, to };
  return { column, op, value } as Filter;
}

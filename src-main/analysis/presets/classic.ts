import type { Cell } from '../../api/dataset';
import type { TableStream } from '../../api/table-stream';
import { orderedNumber } from '../../api/values/ordered';
import type { ClassicFormat } from './definitions';

/** `6 years` as `6`, and `10+ years` as `10+`. */
function shortYears(cell: Cell): Cell {
  const years = typeof cell === 'string' ? orderedNumber(cell) : undefined;
  if (years === undefined) return cell;
  return /\+|以上/.test(String(cell)) ? `${years}+` : String(years);
}

async function* mapBatches<Result>(table: TableStream, map: (batch: Cell[][]) => Result): AsyncGenerator<Result> {
  for await (const batch of table.batches) yield map(batch);
}

/** A result in its classic format: lines of text, or a table to write as CSV. `show` prepares a text for a line. */
export function classicResult(
  table: TableStream,
  format: ClassicFormat,
  show: (text: string) => string,
): TableStream | AsyncIterable<string> {
  if ('line' in format) {
    const text = (cell: Cell): string => (typeof cell === 'string' ? show(cell) : String(cell ?? ''));
    const line = (row: Cell[]): string => `${format.line.replace(/\{(\d)\}/g, (_, place) => text(row[place]))}\n`;
    return mapBatches(table, (batch) => batch.map(line).join(''));
  }
  const shown = format.csv ?? table.columns.map(({ name }, place) => [name, place] as const);
  const cells = (row: Cell[]): Cell[] =>
    shown.map(([, place]) => (place === format.shortYears ? shortYears(row[place]) : row[place]));
  return {
    columns: shown.map(([name, place]) => ({ name, type: table.columns[place].type })),
    batches: mapBatches(table, (batch) => batch.map(cells)),
  };
}

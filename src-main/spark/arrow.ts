import { DataType, Precision, tableFromIPC, util, type Field, type Vector } from 'apache-arrow';
import type { Cell, ColumnType } from '../api/dataset';
import { UserError } from '../api/errors';
import { isoDate } from '../api/values/date';
import type { Proto } from './messages';

const DAY_MS = 86_400_000;

/** Spark's types, as far as we tell them apart. `other` is an array, a map, a struct, bytes or an interval. */
type SparkKind = 'integer' | 'float' | 'number' | 'boolean' | 'date' | 'timestamp' | 'text' | 'other';

export interface ResultBatch {
  columns: { name: string; kind: SparkKind; type: ColumnType }[];
  rows: Cell[][];
}

const COLUMN_TYPE_OF: Record<SparkKind, ColumnType> = {
  integer: 'integer',
  float: 'number',
  number: 'number',
  boolean: 'boolean',
  date: 'date',
  timestamp: 'date',
  text: 'text',
  other: 'text',
};

function kindOf({ type }: Field): SparkKind {
  if (DataType.isInt(type) || (DataType.isDecimal(type) && type.scale === 0)) return 'integer';
  if (DataType.isFloat(type)) return type.precision === Precision.DOUBLE ? 'number' : 'float';
  if (DataType.isDecimal(type)) return 'number';
  if (DataType.isBool(type)) return 'boolean';
  if (DataType.isDate(type)) return 'date';
  if (DataType.isTimestamp(type)) return 'timestamp';
  return DataType.isUtf8(type) || DataType.isLargeUtf8(type) || DataType.isNull(type) ? 'text' : 'other';
}

/** A whole number that a double would round keeps its digits, as text. */
const wholeNumber = (value: bigint | number | string): Cell =>
  Number.isSafeInteger(Number(value)) ? Number(value) : String(value);

function otherText(value: unknown): string {
  if (value instanceof Uint8Array) return Buffer.from(value).toString('hex');
  if (typeof value !== 'object') return String(value);
  return JSON.stringify(value, (_key, part) => (typeof part === 'bigint' ? wholeNumber(part) : part));
}

function converterOf(field: Field): (value: never) => Cell {
  const { type } = field;
  if (DataType.isDecimal(type)) {
    return (words: Uint32Array) => {
      const digits = String(util.BN.new(words, true));
      return type.scale === 0 ? wholeNumber(digits) : Number(`${digits}e${-type.scale}`);
    };
  }
  switch (kindOf(field)) {
    case 'integer':
      return wholeNumber;
    case 'float':
    case 'number':
      return (value: number) => (Number.isFinite(value) ? value + 0 : null);
    case 'boolean':
      return Number;
    case 'date':
    case 'timestamp':
      return (time: number) => isoDate(time / DAY_MS);
    default:
      return otherText;
  }
}

function decode(bytes: Uint8Array): ResultBatch {
  const table = tableFromIPC(bytes);
  const { fields } = table.schema;
  const rows: Cell[][] = [];
  for (const batch of table.batches) {
    const first = rows.length;
    for (let row = 0; row < batch.numRows; row++) rows.push(new Array<Cell>(fields.length));
    fields.forEach((field, place) => {
      const convert = converterOf(field);
      let row = first;
      for (const value of batch.getChildAt(place) as Vector) {
        rows[row++][place] = value === null ? null : convert(value as never);
      }
    });
  }
  const columns = fields.map((field) => ({
    name: field.name,
    kind: kindOf(field),
    type: COLUMN_TYPE_OF[kindOf(field)],
  }));
  return { columns, rows };
}

/** Joins the chunks of each Arrow batch, and makes sure that no row was lost or repeated on the way. */
export async function* resultBatches(
  responses: AsyncIterable<Proto<'ExecutePlanResponse'>>,
): AsyncGenerator<ResultBatch> {
  let chunks: Uint8Array[] = [];
  let rowsSeen = 0;
  for await (const { arrow_batch: part } of responses) {
    if (!part) continue;
    const isInPlace = (part.chunk_index ?? 0) === chunks.length && (part.start_offset ?? rowsSeen) === rowsSeen;
    if (!isInPlace) throw new UserError('spark.garbled');
    if (chunks.push(part.data ?? new Uint8Array()) < (part.num_chunks_in_batch ?? 0)) continue;
    const batch = decode(Buffer.concat(chunks));
    if (batch.rows.length !== (part.row_count ?? 0)) throw new UserError('spark.garbled');
    chunks = [];
    rowsSeen += batch.rows.length;
    yield batch;
  }
  if (chunks.length > 0) throw new UserError('spark.garbled');
}

import type { Column } from '../../api/dataset';
import type { FrameColumn } from '../../features/frame';
import { rowsOf } from '../columns/frame-builder';

// A cached run of a column is a byte that names its width, its row count at byte 4, its values (little-endian) from
// byte 8, and for text its levels as JSON. An integer width keeps its lowest value for "missing".
const WIDTHS = [undefined, Int8Array, Int16Array, Int32Array, Float64Array] as const;
const [ALL_MISSING, INT8, INT16, INT32, FLOAT64] = [0, 1, 2, 3, 4];
const MISSING = [NaN, -(2 ** 7), -(2 ** 15), -(2 ** 31), NaN];
const HEADER = 8;
/** Of the year 9999. */
const LAST_DAY = 2_932_897;

export const cacheName = (column: string): string => `column/${column}`;
export const CACHE_NAMES = 'column/%';

function narrowestWidth(values: Float64Array): number {
  let [bits, present] = [0, 0];
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (value !== value) continue;
    if ((value | 0) !== value || value === MISSING[INT32]) return FLOAT64;
    bits |= Math.abs(value);
    present++;
  }
  return present === 0 ? ALL_MISSING : bits < 2 ** 7 ? INT8 : bits < 2 ** 15 ? INT16 : INT32;
}

function narrowed(values: Float64Array, width: number): Int32Array {
  const whole = new Int32Array(values.length);
  const missing = MISSING[width];
  for (let row = 0; row < values.length; row++) whole[row] = values[row] === values[row] ? values[row] : missing;
  return whole;
}

export function encodeRun(column: FrameColumn): Uint8Array {
  const isText = column.type === 'text';
  const levels = isText ? column.levels.length : 0;
  const width = isText
    ? levels === 0
      ? ALL_MISSING
      : levels < 2 ** 7
        ? INT8
        : levels < 2 ** 15
          ? INT16
          : INT32
    : narrowestWidth(column.values);
  const rows = rowsOf(column);
  const Values = WIDTHS[width];
  const tail = Buffer.from(isText && Values ? JSON.stringify(column.levels) : '');
  const bytes = new Uint8Array(HEADER + rows * (Values?.BYTES_PER_ELEMENT ?? 0) + tail.length);
  bytes[0] = width;
  new DataView(bytes.buffer).setUint32(4, rows, true);
  if (Values)
    new Values(bytes.buffer, HEADER, rows).set(
      isText ? column.codes : width === FLOAT64 ? column.values : narrowed(column.values, width),
    );
  bytes.set(tail, bytes.length - tail.length);
  return bytes;
}

function levelsOf(json: Uint8Array): string[] | undefined {
  try {
    const levels: unknown = JSON.parse(new TextDecoder().decode(json));
    return Array.isArray(levels) && levels.every((level) => typeof level === 'string') ? levels : undefined;
  } catch {
    return undefined;
  }
}

/** Undefined for bytes that are not a sound run of at most `mostRows` rows: a workspace may come from anyone. */
export function decodeRun(
  stored: unknown,
  { name, type }: Pick<Column, 'name' | 'type'>,
  mostRows: number,
): FrameColumn | undefined {
  if (!(stored instanceof Uint8Array) || stored.length < HEADER || stored[0] >= WIDTHS.length) return undefined;
  const bytes = stored.byteOffset % 8 === 0 ? stored : new Uint8Array(stored);
  const rows = new DataView(bytes.buffer, bytes.byteOffset).getUint32(4, true);
  const Values = WIDTHS[bytes[0]];
  const end = HEADER + rows * (Values?.BYTES_PER_ELEMENT ?? 0);
  if (rows > mostRows || end > bytes.length) return undefined;
  const cells = Values && new Values(bytes.buffer as ArrayBuffer, bytes.byteOffset + HEADER, rows);

  if (type === 'text') {
    const codes = cells ? new Int32Array(cells) : new Int32Array(rows).fill(-1);
    const levels = cells ? levelsOf(bytes.subarray(end)) : [];
    if (!levels) return undefined;
    for (let row = 0; row < rows; row++) if (codes[row] < -1 || codes[row] >= levels.length) return undefined;
    return { name, type, codes, levels };
  }
  if (end < bytes.length) return undefined;
  const values = cells ? new Float64Array(cells) : new Float64Array(rows).fill(NaN);
  const missing = MISSING[bytes[0]];
  const largest = type === 'date' ? LAST_DAY : Number.MAX_VALUE;
  for (let row = 0; row < rows; row++)
    if (values[row] === missing || Math.abs(values[row]) > largest) values[row] = NaN;
  return { name, type, values };
}

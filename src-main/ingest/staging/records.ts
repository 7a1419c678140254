import { isoDate } from '../../api/values/date';
import type { Frame, FrameColumn } from '../../features/frame';
import { varintLength, writeVarint, type PageFile } from './page-file';

/** SQLite's serial types. An integer of one to four bytes is its size, and a text of n bytes `2n + 13`. */
const [NULL, INT64, FLOAT, ZERO, TEXT] = [0, 6, 7, 8, 13];
const LONGEST_SHORT_TEXT = (127 - TEXT) >> 1;
const MOST_REMEMBERED_DATES = 50_000;

/** A text or date column, with its different values encoded once. */
interface Texts {
  codes: Int32Array;
  pool: Buffer;
  /** Where each value starts in `pool`, and where the last ends. */
  offsets: Int32Array;
  longest: number;
}

function encodeTexts(codes: Int32Array, levels: string[]): Texts {
  const pool = Buffer.allocUnsafe(3 * levels.reduce((sum, level) => sum + level.length, 0));
  const offsets = new Int32Array(levels.length + 1);
  let longest = 0;
  levels.forEach((level, code) => {
    const length = pool.write(level, offsets[code]);
    offsets[code + 1] = offsets[code] + length;
    longest = Math.max(longest, length);
  });
  return { codes, pool, offsets, longest };
}

/** Encodes frames as SQLite records: far faster than binding each value to an INSERT. */
export class RecordWriter {
  private readonly dates = new Map<number, string>();

  constructor(private readonly pages: PageFile) {}

  append(frame: Frame): void {
    const { pages } = this;
    const texts = frame.columns.map((column) => this.textsOf(column));
    const numbers = frame.columns.map((column, index) =>
      column.type === 'text' || texts[index] ? undefined : column.values,
    );
    const longTexts = texts.flatMap((column) => (column && column.longest > LONGEST_SHORT_TEXT ? [column] : []));
    pages.reserve(texts.reduce((sum, column) => sum + 16 + (column?.longest ?? 0), 16));
    const { bytes, pageSize: start } = pages;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

    for (let row = 0; row < frame.rows; row++) {
      let typeBytes = texts.length;
      for (const { codes, offsets } of longTexts) {
        if (codes[row] >= 0) typeBytes += varintLength(2 * (offsets[codes[row] + 1] - offsets[codes[row]]) + TEXT) - 1;
      }
      const headerBytes = typeBytes + varintLength(typeBytes + varintLength(typeBytes + 1));
      const header = writeVarint(bytes, start, headerBytes);
      pages.addRecord(writeValues(bytes, view, header, start + headerBytes, row, numbers, texts) - start);
    }
  }

  private textsOf(column: FrameColumn): Texts | undefined {
    if (column.type === 'text') return encodeTexts(column.codes, column.levels);
    if (column.type !== 'date') return undefined;
    if (this.dates.size > MOST_REMEMBERED_DATES) this.dates.clear();
    const { values } = column;
    const places = new Map<number, number>();
    const levels: string[] = [];
    const codes = new Int32Array(values.length);
    for (let row = 0; row < values.length; row++) {
      const days = values[row];
      let code = days === days ? places.get(days) : -1;
      if (code === undefined) {
        if (!this.dates.has(days)) this.dates.set(days, isoDate(days));
        places.set(days, (code = levels.push(this.dates.get(days)!) - 1));
      }
      codes[row] = code;
    }
    return encodeTexts(codes, levels);
  }
}

/** Writes a row's serial types from `header` and its values from `body`, and returns where they end. */
function writeValues(
  bytes: Buffer,
  view: DataView,
  header: number,
  body: number,
  row: number,
  numbers: (Float64Array | undefined)[],
  texts: (Texts | undefined)[],
): number {
  for (let column = 0; column < numbers.length; column++) {
    const values = numbers[column];
    if (values === undefined) {
      const { codes, pool, offsets } = texts[column]!;
      const code = codes[row];
      if (code < 0) {
        bytes[header++] = NULL;
        continue;
      }
      const from = offsets[code];
      const to = offsets[code + 1];
      if (to - from <= LONGEST_SHORT_TEXT) {
        bytes[header++] = 2 * (to - from) + TEXT;
        for (let at = from; at < to; at++) bytes[body++] = pool[at];
      } else {
        header = writeVarint(bytes, header, 2 * (to - from) + TEXT);
        body += pool.copy(bytes, body, from, to);
      }
      continue;
    }

    // SQLite itself stores the whole numbers of a REAL column as integers, so both kinds of column are written alike.
    const value = values[row];
    const whole = value | 0;
    if (whole === value) {
      // Without branches, which no processor could predict: 0 and 1 take no bytes, and the rest one to four.
      const isBit = +(whole >>> 1 === 0);
      const size = (40 - Math.clz32(whole ^ (whole >> 31))) >> 3;
      bytes[header++] = size + isBit * (ZERO - 1 + whole);
      view.setInt32(body, whole << (32 - 8 * size));
      body += size - isBit;
    } else if (value !== value) bytes[header++] = NULL;
    else {
      const isWhole = Number.isSafeInteger(value);
      bytes[header++] = isWhole ? INT64 : FLOAT;
      if (isWhole) view.setBigInt64(body, BigInt(value));
      else view.setFloat64(body, value);
      body += 8;
    }
  }
  return body;
}

import { LIMITS } from '../limits';

/** What the tokenizer saw in a cell. All kinds from `WHOLE` on are plain numbers, which need no string. */
export const EMPTY = 0;
export const TEXT = 1;
/** The same number whatever the decimal mark: digits alone, or a workbook's own number. */
export const WHOLE = 2;
export const POINT = 3;
export const COMMA = 4;
/** Like `1.234`, whose point may separate thousands. */
export const POINT_OR_GROUP = 5;
export const COMMA_OR_GROUP = 6;
export const KINDS = 7;

/** What the tokenizer saw in a record. */
export const WRAPPED = 1;
export const STRAY_QUOTE = 2;
export const SPANS_LINES = 4;
/** The file ends here without a line end. */
export const UNENDED = 8;

export interface Dialect {
  /** A space stands for any run of spaces and tabs. Empty where each line is one cell. */
  delimiter: string;
  quote: '"' | "'";
  /** Written by us from a workbook or Parquet: texts are quoted, numbers are not, and short rows end in blanks. */
  typed?: boolean;
}

const BLOCK_CELLS = 250_000;

/** A run of records, as places in a buffer of UTF-8. The tokenizer refills the same block, so nothing is allocated. */
export class CellBlock {
  bytes: Buffer = Buffer.alloc(0);
  cells = 0;
  records = 0;
  /** The block ends the file. */
  isLast = false;
  readonly fullAt: number;

  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly kinds: Uint8Array;
  readonly numbers: Float64Array;

  readonly firstCells: Int32Array;
  readonly widths: Int32Array;
  /** How many of a record's cells are not empty. */
  readonly filled: Int32Array;
  readonly lines: Float64Array;
  readonly flags: Uint8Array;

  constructor(fileBytes: number) {
    this.fullAt = Math.min(BLOCK_CELLS, fileBytes + 1);
    const capacity = this.fullAt + LIMITS.cellsInRow + 1;
    this.starts = new Int32Array(capacity);
    this.ends = new Int32Array(capacity);
    this.kinds = new Uint8Array(capacity);
    this.numbers = new Float64Array(capacity);
    this.firstCells = new Int32Array(this.fullAt);
    this.widths = new Int32Array(this.fullAt);
    this.filled = new Int32Array(this.fullAt);
    this.lines = new Float64Array(this.fullAt);
    this.flags = new Uint8Array(this.fullAt);
  }

  text(cell: number): string {
    return this.kinds[cell] === EMPTY ? '' : this.bytes.toString('utf8', this.starts[cell], this.ends[cell]);
  }

  texts(record: number): string[] {
    return Array.from({ length: this.widths[record] }, (_, index) => this.text(this.firstCells[record] + index).trim());
  }
}

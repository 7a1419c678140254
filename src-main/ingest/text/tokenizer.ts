import { UserError } from '../../api/errors';
import { EXACT_DIGITS } from '../../api/values/number';
import { LIMITS, megabytes } from '../limits';
import * as Seen from './cell-block';
import { CR, LF, NEEDS_MORE, Quoting, SPACE, TAB } from './quoting';

const { EMPTY, TEXT, WHOLE, POINT, COMMA, POINT_OR_GROUP, COMMA_OR_GROUP } = Seen;
const [COMMA_BYTE, MINUS, POINT_BYTE, ZERO] = [44, 45, 46, 48];
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
const LONGEST_PLAIN = 60;

/** Splits UTF-8 into records and cells. It reads plain numbers as it passes them, since most cells are those. */
export class Tokenizer {
  /** The line on which the next record starts. */
  line = 1;
  private readonly delimiter: number;
  private readonly quote: number;
  private readonly quoting: Quoting;
  private flags = 0;
  private filled = 0;
  private lineBreaks = 0;
  /** Escapes are taken out in place, so only once their record is known to be whole. */
  private escaped: [cell: number, style: NonNullable<Quoting['needsUnescaping']>][] = [];

  constructor(
    private readonly block: Seen.CellBlock,
    private readonly dialect: Seen.Dialect,
    private readonly file: string,
  ) {
    this.delimiter = dialect.delimiter ? dialect.delimiter.charCodeAt(0) : LF;
    this.quote = dialect.quote.charCodeAt(0);
    this.quoting = new Quoting(this.delimiter, this.quote);
  }

  /**
   * Fills the block with whole records from `bytes[0..end)`, and returns how many bytes they took. `bytes[end]` is
   * overwritten. With `isFull` no more bytes will fit, so a quote that is still open is taken as text.
   */
  fill(bytes: Buffer, end: number, { isEnd, isFull }: { isEnd: boolean; isFull: boolean }): number {
    const { block } = this;
    bytes[end] = LF;
    block.bytes = bytes;
    block.cells = block.records = 0;
    let start = 0;
    while (start < end && block.cells < block.fullAt) {
      const first = block.cells;
      this.flags = this.lineBreaks = 0;
      let next = this.readCells(start, end, isEnd || (isFull && start === 0));
      if (next === NEEDS_MORE || (!isEnd && next + 2 >= end)) break;
      if (next - start > LIMITS.cellBytes) this.checkCellSizes(first);
      if (next === end) this.flags |= Seen.UNENDED;
      if (bytes[next] === CR && next + 2 < end && bytes[next + 1] === CR && bytes[next + 2] === LF) next++;
      next += bytes[next] === CR && bytes[next + 1] === LF ? 2 : 1;
      if (this.escaped.length > 0) this.unescape();
      if (block.cells === first + 1 && bytes[start] === this.quote) this.unwrap(first);

      const record = block.records++;
      block.firstCells[record] = first;
      block.widths[record] = block.cells - first;
      block.filled[record] = this.filled;
      block.lines[record] = this.line;
      block.flags[record] = this.flags | (this.lineBreaks > 0 ? Seen.SPANS_LINES : 0);
      this.line += 1 + this.lineBreaks;
      start = next;
    }
    block.isLast = isEnd && start >= end;
    return Math.min(start, end);
  }

  /** Reads one record, and returns the place of its line end. */
  private readCells(from: number, end: number, noMore: boolean): number {
    const { block, delimiter, quote } = this;
    const { bytes, starts, ends, kinds } = block;
    const tooMany = block.cells + LIMITS.cellsInRow;
    const isTyped = this.dialect.typed === true;
    let cell = block.cells;
    let at = from;
    let filled = 0;
    if (this.escaped.length > 0) this.escaped = [];
    for (; ; at++, cell++) {
      if (cell === tooMany) throw this.refusal('read.tooManyCells', LIMITS.cellsInRow);
      let start = at;
      let byte = bytes[at];
      while ((byte === SPACE || byte === TAB) && (byte !== delimiter || delimiter === SPACE)) byte = bytes[++at];
      if (delimiter === SPACE) {
        start = at;
        if ((byte === LF || byte === CR) && cell > block.cells) {
          cell--;
          break;
        }
      }

      const afterQuote = byte === quote ? this.readQuoted(cell, at, end, noMore) : 0;
      if (afterQuote === NEEDS_MORE) return NEEDS_MORE;
      if (afterQuote > 0) at = afterQuote;
      else if (byte === delimiter || byte === LF || byte === CR) kinds[cell] = EMPTY;
      else {
        const first = at;
        at = this.readPlainNumber(cell, at, delimiter);
        byte = bytes[at];
        if (byte !== delimiter && byte !== LF && byte !== CR) {
          const plainEnd = at;
          const blank = delimiter === SPACE ? TAB : delimiter;
          while (byte !== delimiter && byte !== LF && byte !== CR && byte !== blank) byte = bytes[++at];
          if (at > plainEnd) kinds[cell] = TEXT;
        }
        starts[cell] = kinds[cell] === TEXT ? start : first;
        ends[cell] = at;
        if (isTyped) {
          if (kinds[cell] === TEXT) block.numbers[cell] = Number(block.text(cell));
          kinds[cell] = WHOLE;
        }
      }
      if (kinds[cell] !== EMPTY) filled++;
      if (bytes[at] === LF || bytes[at] === CR) break;
    }
    block.cells = cell + 1;
    this.filled = filled;
    return at;
  }

  /** Reads as much as looks like `-12.5`, sets the cell's kind as if it ended there, and returns where that is. */
  private readPlainNumber(cell: number, start: number, delimiter: number): number {
    const { bytes, kinds, numbers } = this.block;
    const first = bytes[start] === MINUS ? start + 1 : start;
    let at = first;
    let value = 0;
    let digit = bytes[at] - ZERO;
    for (; digit >= 0 && digit <= 9; digit = bytes[++at] - ZERO) value = value * 10 + digit;
    const whole = at - first;
    const mark = bytes[at];
    let kind = whole === 0 || whole > EXACT_DIGITS || (whole > 1 && bytes[first] === ZERO) ? TEXT : WHOLE;
    if (kind === WHOLE && (mark === POINT_BYTE || mark === COMMA_BYTE) && mark !== delimiter) {
      const markAt = at;
      for (digit = bytes[++at] - ZERO; digit >= 0 && digit <= 9; digit = bytes[++at] - ZERO) value = value * 10 + digit;
      const places = at - markAt - 1;
      if (places === 0 || places > LONGEST_PLAIN) kind = TEXT;
      else if (places === 3 && whole <= 3 && bytes[first] !== ZERO) {
        kind = mark === POINT_BYTE ? POINT_OR_GROUP : COMMA_OR_GROUP;
      } else kind = mark === POINT_BYTE ? POINT : COMMA;
      // One division of two exact doubles rounds correctly. Longer digits need the full algorithm.
      if (value <= Number.MAX_SAFE_INTEGER && places < POWERS_OF_TEN.length) value /= POWERS_OF_TEN[places];
      else value = Number(bytes.toString('latin1', first, at).replace(',', '.'));
    }
    kinds[cell] = kind;
    numbers[cell] = first > start ? 0 - value : value;
    return at;
  }

  /** Returns where the cell ends, or 0 if its quote is only text. */
  private readQuoted(cell: number, open: number, end: number, noMore: boolean): number {
    const { block, quoting } = this;
    const close = quoting.findClose(block.bytes, open, end, noMore);
    if (close === NEEDS_MORE) return NEEDS_MORE;
    if (close < 0 || quoting.wasBare) this.flags |= Seen.STRAY_QUOTE;
    if (close < 0) return 0;
    if (!this.dialect.typed) this.lineBreaks += quoting.lineBreaks;
    if (quoting.needsUnescaping) this.escaped.push([cell, quoting.needsUnescaping]);
    block.starts[cell] = open + 1;
    block.ends[cell] = close;
    if (close === open + 1) block.kinds[cell] = EMPTY;
    else if (this.readPlainNumber(cell, open + 1, LF) < close) block.kinds[cell] = TEXT;

    let at = close + 1;
    if (this.delimiter === SPACE) return at;
    while (block.bytes[at] !== this.delimiter && (block.bytes[at] === SPACE || block.bytes[at] === TAB)) at++;
    return at;
  }

  private unescape(): void {
    const { bytes, starts, ends } = this.block;
    for (const [cell, style] of this.escaped)
      ends[cell] = this.quoting.unescape(bytes, starts[cell], ends[cell], style);
  }

  /** A row that a spreadsheet saved as one quoted cell is split again. */
  private unwrap(cell: number): void {
    const { block, delimiter } = this;
    const [start, end] = [block.starts[cell], block.ends[cell]];
    const inside = block.bytes.subarray(start, end);
    if (this.dialect.typed || block.kinds[cell] === EMPTY || delimiter === LF || delimiter === SPACE) return;
    if (!inside.includes(delimiter) || inside.includes(LF) || inside.includes(CR)) return;
    block.bytes[end] = LF;
    block.cells = cell;
    this.flags = (this.flags & Seen.UNENDED) | Seen.WRAPPED;
    this.readCells(start, end, true);
    this.unescape();
  }

  private checkCellSizes(first: number): void {
    const { starts, ends, kinds, cells } = this.block;
    for (let cell = first; cell < cells; cell++) {
      if (kinds[cell] !== EMPTY && ends[cell] - starts[cell] > LIMITS.cellBytes) {
        throw this.refusal('read.cellTooLong', megabytes(LIMITS.cellBytes));
      }
    }
  }

  refusal(key: 'read.tooManyCells' | 'read.cellTooLong' | 'read.rowTooLong', limit: number): UserError {
    return new UserError(key, { file: this.file, line: this.line, limit });
  }
}

export const [TAB, LF, CR, SPACE] = [9, 10, 13, 32];
const BACKSLASH = 92;

/** The bytes in hand end before the cell does. */
export const NEEDS_MORE = -1;
/** The opening quote closes nowhere, so it is part of the text. */
const NOT_QUOTED = -2;

/** How quotes inside a quoted cell are written: twice, after a backslash as Spark does, or bare. */
type Style = 'doubled' | 'backslash' | 'bare';

/** Finds where quoted cells end. */
export class Quoting {
  private style: Style = 'doubled';
  private hasEscapes = false;
  lineBreaks = 0;

  constructor(
    private readonly delimiter: number,
    private readonly quote: number,
  ) {}

  get wasBare(): boolean {
    return this.style === 'bare';
  }

  /** The place of the quote that closes the one at `open`. `bytes[end]` must be a line feed. */
  findClose(bytes: Uint8Array, open: number, end: number, noMore: boolean): number {
    const doubled = this.findEscaped(bytes, open, end, 'doubled');
    if (doubled >= 0 || (doubled === NEEDS_MORE && !noMore)) return doubled;
    const backslash = this.findEscaped(bytes, open, end, 'backslash');
    if (backslash >= 0 || (backslash === NEEDS_MORE && !noMore)) return backslash;
    return this.findBare(bytes, open);
  }

  /** Whether the cell last found has escapes to take out. */
  get needsUnescaping(): Style | undefined {
    return this.hasEscapes ? this.style : undefined;
  }

  /** Takes the escapes out in place, and returns the new end. */
  unescape(bytes: Uint8Array, start: number, end: number, style: Style): number {
    const { quote } = this;
    let to = start;
    for (let from = start; from < end; from++) {
      const [byte, next] = [bytes[from], bytes[from + 1]];
      if (style === 'doubled' ? byte === quote : byte === BACKSLASH && (next === quote || next === BACKSLASH)) from++;
      bytes[to++] = bytes[from];
    }
    return to;
  }

  private endsCell(bytes: Uint8Array, from: number): boolean {
    let at = from;
    while (bytes[at] !== this.delimiter && (bytes[at] === SPACE || bytes[at] === TAB)) at++;
    return (
      bytes[at] === this.delimiter || bytes[at] === LF || bytes[at] === CR || (this.delimiter === SPACE && at > from)
    );
  }

  private findEscaped(bytes: Uint8Array, open: number, end: number, style: Style): number {
    const { quote } = this;
    const escape = style === 'backslash' ? BACKSLASH : quote;
    this.style = style;
    this.hasEscapes = false;
    this.lineBreaks = 0;
    for (let at = open + 1; at < end; at++) {
      const byte = bytes[at];
      if (byte === escape && (bytes[at + 1] === quote || bytes[at + 1] === escape)) {
        this.hasEscapes = true;
        at++;
      } else if (byte === quote) return this.endsCell(bytes, at + 1) ? at : NOT_QUOTED;
      else if (byte === LF || (byte === CR && bytes[at + 1] !== LF)) this.lineBreaks++;
    }
    return NEEDS_MORE;
  }

  /** Such as `"The "Big" Company"`: on one line, with its inner quotes in pairs. */
  private findBare(bytes: Uint8Array, open: number): number {
    this.style = 'bare';
    this.hasEscapes = false;
    this.lineBreaks = 0;
    for (let at = open + 1, quotes = 1; bytes[at] !== LF && bytes[at] !== CR; at++) {
      if (bytes[at] !== this.quote) continue;
      if (bytes[at - 1] === this.delimiter) break;
      if (++quotes % 2 === 0 && this.endsCell(bytes, at + 1)) return at;
    }
    return NOT_QUOTED;
  }
}

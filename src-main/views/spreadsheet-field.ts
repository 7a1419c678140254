/** In many locales a spreadsheet also splits at these, which would let a formula start in the middle of a cell. */
const NEEDS_QUOTES = /[",\r\n;\t]/;
const STARTS_FORMULA = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;
const SIGNED_NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

export const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;

/** Text that a spreadsheet takes as one cell, and never as a formula. */
export function spreadsheetField(text: string): string {
  const guarded = STARTS_FORMULA.test(text) && !SIGNED_NUMBER.test(text) ? `'${text}` : text;
  return NEEDS_QUOTES.test(guarded) ? quoted(guarded) : guarded;
}

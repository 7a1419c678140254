import type { Cell, ColumnType } from '../../api/dataset';

/** A stored cell as others should see it: 0 and 1 in a boolean column are false and true, and NaN is missing. */
export function outwardValue(cell: Cell | undefined, type: ColumnType): string | number | boolean | null {
  if (typeof cell !== 'number') return cell ?? null;
  if (!Number.isFinite(cell)) return null;
  return type === 'boolean' && (cell === 0 || cell === 1) ? cell === 1 : cell;
}

export const unicodeEscape = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

const CONTROLS = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const SHORT_ESCAPES = new Map([
  ['\n', '\\n'],
  ['\r', '\\r'],
  ['\t', '\\t'],
]);

/** Spells out the characters that would move the cursor, recolour a terminal or turn text around, but for `keep`. */
export function harmless(text: string, keep = ''): string {
  return text.replace(CONTROLS, (character) =>
    keep.includes(character) ? character : (SHORT_ESCAPES.get(character) ?? unicodeEscape(character)),
  );
}

import type { Cell, Column } from '@main/api/dataset';
import { formatNumber, type NumberFormat } from '@main/i18n/numbers';
import { displayWidth } from '@main/views/text-width';

export const ROW_HEIGHT = 28;
export const HEADER_HEIGHT = 44;

/** Chromium lays out nothing taller than about 33 million pixels, so a longer table scrolls in proportion. */
const TALLEST = 8_000_000;
const CHARACTER_WIDTH = 7.6;
const LONGEST_SHOWN = 400;

export const isRightAligned = ({ type }: Column): boolean => type === 'integer' || type === 'number';

/** One format for a whole column, so that its digits line up. Ids and years are not amounts, and get no separators. */
export function fittingFormat(column: Column, sample: (Cell | undefined)[]): NumberFormat {
  const numbers = sample.filter((cell) => typeof cell === 'number');
  const areYears =
    column.type === 'integer' && numbers.length > 0 && numbers.every((year) => year > 1900 && year < 2100);
  if (column.role === 'id' || areYears) return 'plain';
  const areAmounts = numbers.some((value) => Math.abs(value) >= 10) && column.type === 'number';
  return areAmounts ? 'fixed2' : 'number';
}

export function cellText(cell: Cell | undefined, column: Column, format: NumberFormat = 'number'): string {
  if (cell == null) return '';
  if (typeof cell === 'string') return cell.slice(0, LONGEST_SHOWN);
  if (column.type === 'boolean') return String(cell === 1);
  // A tiny value must not pass for zero.
  return formatNumber(cell, cell !== 0 && Math.abs(cell) < 0.005 ? 'number' : format);
}

export interface ColumnLook {
  width: number;
  format: NumberFormat;
}

/** Wide enough for the name and for the first rows, within reason. */
export function fittingLook(column: Column, sample: (Cell | undefined)[]): ColumnLook {
  const format = fittingFormat(column, sample);
  const widthOf = (text: string): number => displayWidth(text) + 0.2 * (text.match(/[A-Z]/g)?.length ?? 0);
  const widest = Math.max(...sample.map((cell) => widthOf(cellText(cell, column, format))), widthOf(column.name) + 2);
  return { format, width: Math.round(Math.min(300, Math.max(104, widest * CHARACTER_WIDTH + 24))) };
}

/** The height given to the scroll bar, and how many pixels of rows pass for each pixel that it moves. */
export function scrollRange(rows: number, viewport: number): { height: number; ratio: number } {
  const full = rows * ROW_HEIGHT + HEADER_HEIGHT;
  return full <= TALLEST
    ? { height: full, ratio: 1 }
    : { height: TALLEST, ratio: (full - viewport) / (TALLEST - viewport) };
}

import type { Cell, Column } from '@main/api/dataset';
import { formatNumber } from '@main/i18n/numbers';
import { displayWidth } from '@main/views/text-width';

export const ROW_HEIGHT = 28;
export const HEADER_HEIGHT = 44;

/** Chromium lays out nothing taller than about 33 million pixels, so a longer table scrolls in proportion. */
const TALLEST = 8_000_000;
const CHARACTER_WIDTH = 7.6;
const LONGEST_SHOWN = 400;

export const isRightAligned = ({ type }: Column): boolean => type === 'integer' || type === 'number';

/** Ids, codes and years are digits, not amounts, so they get no separators. */
export function cellText(cell: Cell | undefined, column: Column): string {
  if (cell == null) return '';
  if (typeof cell === 'string') return cell.slice(0, LONGEST_SHOWN);
  if (column.type === 'boolean') return String(cell === 1);
  const isCode = column.role === 'id' || (column.type === 'integer' && Math.abs(cell) < 10_000);
  return formatNumber(cell, isCode ? 'plain' : 'number');
}

/** Wide enough for the name and for the first rows, within reason. */
export function fittingWidth(column: Column, sample: Cell[]): number {
  const widest = Math.max(...sample.map((cell) => displayWidth(cellText(cell, column))), displayWidth(column.name) + 2);
  return Math.round(Math.min(280, Math.max(104, widest * CHARACTER_WIDTH + 24)));
}

/** The height given to the scroll bar, and how many pixels of rows pass for each pixel that it moves. */
export function scrollRange(rows: number, viewport: number): { height: number; ratio: number } {
  const full = rows * ROW_HEIGHT + HEADER_HEIGHT;
  return full <= TALLEST
    ? { height: full, ratio: 1 }
    : { height: TALLEST, ratio: (full - viewport) / (TALLEST - viewport) };
}

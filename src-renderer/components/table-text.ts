import type { Cell } from '@main/api/dataset';
import { spreadsheetField } from '@main/views/spreadsheet-field';

const field = (cell: Cell): string => (typeof cell === 'string' ? spreadsheetField(cell) : String(cell ?? ''));

/** Rows as a spreadsheet takes them from the clipboard. */
export function clipboardText(rows: Cell[][]): string {
  return rows.map((row) => row.map(field).join('\t')).join('\n');
}

import type { Cell } from '@main/api/dataset';

function field(cell: Cell): string {
  if (typeof cell !== 'string') return cell === null ? '' : String(cell);
  // A spreadsheet would run it as a formula.
  const text = /^\s*[=+\-@]/.test(cell) ? `'${cell}` : cell;
  return /[\t\r\n"]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Rows as a spreadsheet takes them from the clipboard. */
export function clipboardText(rows: Cell[][]): string {
  return rows.map((row) => row.map(field).join('\t')).join('\n');
}

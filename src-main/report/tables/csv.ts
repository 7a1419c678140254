import type { TableStream } from '../../api/table-stream';
import { quoted, spreadsheetField } from '../../views/spreadsheet-field';
import { outwardValue } from './cells';

const NEEDS_QUOTES = /[",\r\n]/;

const plainField = (text: string): string => (NEEDS_QUOTES.test(text) ? quoted(text) : text);

async function* csv(table: TableStream, field: (text: string) => string, start: string): AsyncGenerator<string> {
  // Readers skip a blank line, so a row of one empty cell is written as "".
  const line = (fields: string[]): string => `${fields.join(',') || '""'}\n`;
  yield start + line(table.columns.map(({ name }) => field(name)));
  for await (const batch of table.batches) {
    let chunk = '';
    for (const row of batch) {
      chunk += line(
        table.columns.map(({ type }, index) => {
          const value = outwardValue(row[index], type);
          return typeof value === 'string' ? field(value) : String(value ?? '');
        }),
      );
    }
    yield chunk;
  }
}

/** CSV for programs: every cell exactly as it is. */
export const plainCsv = (table: TableStream): AsyncGenerator<string> => csv(table, plainField, '');

/** CSV for spreadsheets: with a BOM, and an apostrophe before text that would run as a formula. */
export const spreadsheetCsv = (table: TableStream): AsyncGenerator<string> => csv(table, spreadsheetField, '\ufeff');

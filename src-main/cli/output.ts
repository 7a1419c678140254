import { extname } from 'node:path';
import type { TableStream } from '../api/table-stream';
import { message } from '../i18n/message';
import type { JobContext } from '../jobs/context';
import { saveChunks, saveTable } from '../jobs/save-table';
import { alignedTable } from '../report/tables/aligned';
import { harmless } from '../report/tables/cells';
import { plainCsv, spreadsheetCsv } from '../report/tables/csv';
import { jsonArray, jsonText } from '../report/tables/json';
import type { Invocation } from './command';

type Destination = Pick<Invocation, 'format' | 'out' | 'warn'>;

/** Endings that promise a kind of file which text output is not. */
const OTHER_ENDINGS = /\.(?:tsv|xls[xmb]?|ods|parquet|pdf|html?|gz|zip|png|loanlens)$/i;

const ignore = (): void => {};

async function writeToStandardOutput(chunks: Iterable<string> | AsyncIterable<string>): Promise<void> {
  const { stdout } = process;
  // A failed write is reported to its callback, and then again as an event.
  stdout.off('error', ignore).on('error', ignore);
  for await (const chunk of chunks) {
    const error = await new Promise<NodeJS.ErrnoException | null | undefined>((resolve) =>
      stdout.write(stdout.isTTY ? harmless(chunk, '\n\t') : chunk, resolve),
    );
    // The reader has seen enough, as `head` does.
    if (error?.code === 'EPIPE') return;
    if (error) throw error;
  }
}

/** Writes text, whole or in chunks that bring their own line ends, to `--out` or else to standard output. */
export function printText(
  { out, format, warn }: Destination,
  context: JobContext,
  text: string | Iterable<string> | AsyncIterable<string>,
): Promise<void> {
  if (out && OTHER_ENDINGS.test(out)) warn(message('cli.otherEnding', { file: out, format }));
  const chunks = typeof text === 'string' ? [text === '' || text.endsWith('\n') ? text : `${text}\n`] : text;
  return out ? saveChunks(context, out, chunks) : writeToStandardOutput(chunks);
}

export function printJson(invocation: Destination, context: JobContext, value: unknown): Promise<void> {
  return printText(invocation, context, jsonText(value, 2));
}

/** Writes a table as `--format` says. An `--out` that ends in .xlsx always gets a workbook. */
export function printTable(invocation: Destination, context: JobContext, table: TableStream): Promise<void> {
  const { format, out } = invocation;
  if (out && extname(out).toLowerCase() === '.xlsx') return saveTable(context, out, table);
  const csv = out ? spreadsheetCsv : plainCsv;
  const write = format === 'json' ? jsonArray : format === 'table' ? alignedTable : csv;
  return printText(invocation, context, write(table));
}

import type { Cell, Column, Dataset } from '../../api/dataset';
import type { TableStream } from '../../api/table-stream';
import type { Frame } from '../../features/frame';
import { ColumnBuilder, frameOfRows } from '../../ingest/columns/frame-builder';
import { findColumn, tableOf } from '../../store/datasets';
import { quoteIdentifier } from '../../store/identifier';
import type { JobContext } from '../context';
import { cachedFrames, countRows } from './cached-frames';

const BATCH_ROWS = 4096;

function columnsOf(dataset: Dataset, names?: string[]): Column[] {
  return names ? names.map((name) => findColumn(dataset, name)) : dataset.columns;
}

/** No statement stays open between batches, so the caller may use the connection meanwhile. */
function* rowBatches({ workspace }: JobContext, dataset: Dataset, columns: Column[], after = 0): Generator<Cell[][]> {
  const list = [...columns.map(({ name }) => quoteIdentifier(name)), '_rowid_'].join(', ');
  const select = workspace.db
    .prepare<[number], Cell[]>(
      `SELECT ${list} FROM ${tableOf(dataset.id)} WHERE _rowid_ > ? ORDER BY _rowid_ LIMIT ${BATCH_ROWS}`,
    )
    .raw();
  for (let last = after || -Infinity; ;) {
    const rows = select.all(last);
    if (rows.length === 0) return;
    for (const row of rows) last = row.pop() as number;
    yield rows;
  }
}

/** A dataset's stored rows, in the file's order. */
export function tableStreamOf(context: JobContext, dataset: Dataset, columnNames?: string[]): TableStream {
  const columns = columnsOf(dataset, columnNames);
  return { columns, batches: rowBatches(context, dataset, columns) };
}

/** A dataset some thousand rows at a time, in the file's order. Each frame has text levels of its own. */
export function* frameBatches(context: JobContext, dataset: Dataset, columnNames?: string[]): Generator<Frame> {
  const columns = columnsOf(dataset, columnNames);
  let rows = 0;
  for (const frame of cachedFrames(context.workspace, dataset, columns)) {
    rows += frame.rows;
    yield frame;
  }
  // The table itself gives whatever the cache could not, which is usually nothing.
  for (const batch of rowBatches(context, dataset, columns, rows)) yield frameOfRows(columns, batch);
}

/** A dataset's columns, or the named ones in that order, in shared memory. Text levels come in the order first met. */
export function loadFrame(context: JobContext, dataset: Dataset, columnNames?: string[]): Frame {
  const { workspace } = context;
  return workspace.db.transaction(() => {
    const rows = countRows(workspace, dataset);
    const builders = columnsOf(dataset, columnNames).map((column) => new ColumnBuilder(column, rows, true));
    let firstRow = 0;
    for (const frame of frameBatches(context, dataset, columnNames)) {
      builders.forEach((builder, index) => builder.setRun(firstRow, frame.columns[index]));
      firstRow += frame.rows;
    }
    return { rows, columns: builders.map(({ column }) => column) };
  })();
}

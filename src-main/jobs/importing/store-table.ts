import Database from 'better-sqlite3';
import type { Dataset, DatasetDetails } from '../../api/dataset';
import type { TableStream } from '../../api/table-stream';
import { ColumnFacts } from '../../ingest/columns/column-facts';
import { describeColumns } from '../../ingest/columns/describe-columns';
import { frameOfRows } from '../../ingest/columns/frame-builder';
import { uniqueNames } from '../../ingest/columns/names';
import { addDataset, columnDefinitions } from '../../store/datasets';
import type { JobContext } from '../context';

interface NewTable {
  name: string;
  source: DatasetDetails['source'];
  table: TableStream;
}

/** Stores a table of any length as a dataset, with guessed roles and target. */
export async function storeTable(context: JobContext, { name, source, table }: NewTable): Promise<Dataset> {
  const names = uniqueNames(table.columns.map((column) => column.name));
  const headings = table.columns.map(({ type }, index) => ({ name: names[index], type }));
  const facts = headings.map(() => new ColumnFacts());
  const path = context.scratch.file('staged.db');
  const staged = new Database(path);
  staged.exec(`PRAGMA synchronous = OFF; CREATE TABLE t (${columnDefinitions(headings)}); BEGIN`);
  const insert = staged.prepare(`INSERT INTO t VALUES (${headings.map(() => '?').join()})`);
  let rows = 0;
  for await (const batch of table.batches) {
    frameOfRows(headings, batch).columns.forEach((column, index) => facts[index].add(column));
    for (const row of batch) insert.run(row);
    rows += batch.length;
  }
  staged.exec('COMMIT').close();
  const { db } = context.workspace;
  db.prepare('ATTACH ? AS staged').run(path);
  try {
    const details = { rows, source, notices: [], ...describeColumns(headings, facts) };
    return addDataset(context.workspace, name, details, (into) =>
      db.exec(`INSERT INTO main.${into} SELECT * FROM staged.t`),
    );
  } finally {
    db.exec('DETACH staged');
  }
}

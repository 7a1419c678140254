import type { Cell, Dataset } from '../api/dataset';
import type { TableStream } from '../api/table-stream';
import type { Frame } from '../features/frame';
import type { Dialect } from './dialect';

/** Runs SQL on one dataset, wherever its rows are. It holds nothing open between queries. */
export interface Engine {
  dataset: Dataset;
  dialect: Dialect;
  /** What follows FROM. It has the dataset's columns and `dialect.rowOrder`. */
  table: string;
  /** Runs SQL that we wrote, and gives its rows in batches. Leaving the loop early ends the query. */
  query(sql: string): AsyncIterable<Cell[][]>;
  /**
   * Runs the user's SQL, in which the dataset is the table `data`, and refuses all but a query. So that the SQL of a
   * built analysis runs here too, `data` has `dialect.rowOrder` when the query names it.
   */
  queryReadOnly(sql: string): Promise<TableStream>;
  /** The named columns in memory, from an engine for which that is faster than SQL. */
  frame?(columns: string[]): Frame;
}

export async function allRows(engine: Engine, sql: string): Promise<Cell[][]> {
  const rows: Cell[][] = [];
  for await (const batch of engine.query(sql)) for (const row of batch) rows.push(row);
  return rows;
}

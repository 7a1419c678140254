import { conditionSql } from '../../analysis/filters';
import type { Dataset } from '../../api/dataset';
import type { Filter } from '../../api/filter';
import type { JobContext } from '../context';
import { engineFor } from '../engine';

/** The rows of a dataset in the workspace that pass the filters, counted from 0 in the file's order. */
export async function matchingRows(context: JobContext, dataset: Dataset, filters: Filter[]): Promise<Int32Array> {
  const engine = await engineFor(context, dataset);
  const { dialect, table } = engine;
  const condition = conditionSql(filters, dataset, dialect);
  const rows = new Int32Array(dataset.rows);
  let count = 0;
  for await (const batch of engine.query(`SELECT ${dialect.rowOrder} FROM ${table} WHERE ${condition} ORDER BY 1`)) {
    for (const [row] of batch) rows[count++] = Number(row) - 1;
  }
  return rows.slice(0, count);
}

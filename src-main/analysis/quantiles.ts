import type { Filter } from '../api/filter';
import { allRows, type Engine } from './engine';
import { numberSql, type Field } from './field';
import { MemoryTable } from './memory/table';
import type { Columns } from './scope';

/**
 * Edges that split a column into at most `count` bands of like size. Each is the first value above a quantile, so
 * equal values stay together, and one that fills most of the column, such as zero, still gets a band of its own.
 */
export async function quantileEdges(
  engine: Engine,
  columns: Columns,
  filters: Filter[],
  field: Field,
  count: number,
): Promise<number[]> {
  const cuts = Array.from({ length: count - 1 }, (_, place) => place + 1);
  const memory = MemoryTable.of(engine, columns, [field], filters);
  if (memory) {
    const values = memory.sortedNumbers(field, memory.rowsPassing(filters));
    if (values.length === 0) return [];
    return cuts.map((cut) => {
      let place = Math.floor((cut * (values.length - 1)) / count);
      const quantile = values[place];
      while (place < values.length - 1 && values[place] === quantile) place++;
      return values[place] + 0;
    });
  }

  const value = numberSql(field, engine.dialect);
  const edges = cuts.map(
    (cut) => `coalesce(min(CASE WHEN below * ${count} > ${cut} * (total - 1) THEN v END), max(v))`,
  );
  const [row] = await allRows(
    engine,
    `WITH counted AS (
       SELECT ${value} AS v, count(*) AS n FROM ${engine.table}
       WHERE ${value} IS NOT NULL AND ${columns.condition(filters) || '1 = 1'} GROUP BY 1
     ), ranked AS (SELECT v, sum(n) OVER (ORDER BY v) - n AS below, sum(n) OVER () AS total FROM counted)
     SELECT ${edges.join(', ')} FROM ranked`,
  );
  return row.filter((edge) => typeof edge === 'number');
}

import { storedField, sortSql } from '../../analysis/field';
import { allRows, type Engine } from '../../analysis/engine';
import { conditionSql } from '../../analysis/filters';
import type { Page, Sort } from '../../api/calls/data';
import type { Filter } from '../../api/filter';

/** Spark gathers all the rows before an OFFSET on its driver. */
const MOST_CLUSTER_ROWS = 10_000;

interface PageRequest {
  columns: string[];
  filters: Filter[];
  sort?: Sort;
  offset: number;
  limit: number;
}

/** The last answer, which serves all further pages while the user scrolls. */
function remembered<Value>(): (key: string, find: () => Promise<Value>) => Promise<Value> {
  let last: { key: string; value: Value } | undefined;
  return async (key, find) => {
    if (last?.key !== key) last = { key, value: await find() };
    return last.value;
  };
}
const rememberOrder = remembered<Int32Array>();
const rememberCount = remembered<number>();

function clauses(
  { dataset, dialect, table }: Engine,
  { columns, filters, sort }: PageRequest,
): Record<'list' | 'from' | 'order', string> {
  const key = sort && sortSql(storedField(dataset, sort.column, dialect), dialect);
  return {
    list: columns.map((name) => storedField(dataset, name, dialect).sql).join(', '),
    from: `FROM ${table} WHERE ${conditionSql(filters, dataset, dialect)}`,
    order: sort ? `ORDER BY ${key} ${sort.descending ? 'DESC' : 'ASC'} NULLS LAST, ${dialect.rowOrder}` : '',
  };
}

async function localPage(engine: Engine, asked: PageRequest): Promise<Page> {
  const { dataset, table, dialect } = engine;
  const { offset, limit } = asked;
  const { list, from, order } = clauses(engine, asked);
  const select = `SELECT ${list}, ${dialect.rowOrder} FROM ${table} WHERE ${dialect.rowOrder}`;

  if (!asked.sort && asked.filters.length === 0) {
    const rows = await allRows(engine, `${select} > ${offset} ORDER BY ${dialect.rowOrder} LIMIT ${limit}`);
    return { numbers: rows.map((row) => Number(row.pop())), rows, matching: dataset.rows, reachable: dataset.rows };
  }

  const sql = `SELECT ${dialect.rowOrder} ${from} ${order}`;
  const all = await rememberOrder(JSON.stringify([dataset, sql]), async () => {
    const numbers: number[] = [];
    for await (const batch of engine.query(sql)) for (const [number] of batch) numbers.push(Number(number));
    return Int32Array.from(numbers);
  });
  const numbers = [...all.subarray(offset, offset + limit)];
  const found = new Map((await allRows(engine, `${select} IN (${numbers.join(', ')})`)).map((row) => [row.pop(), row]));
  return {
    numbers,
    rows: numbers.map((number) => found.get(number) ?? []),
    matching: all.length,
    reachable: all.length,
  };
}

async function clusterPage(engine: Engine, asked: PageRequest): Promise<Page> {
  const { dataset } = engine;
  const { list, from, order } = clauses(engine, asked);
  const count = async (): Promise<number> => Number((await allRows(engine, `SELECT count(*) ${from}`))[0][0]);
  const matching =
    asked.filters.length > 0 ? await rememberCount(JSON.stringify([dataset, from]), count) : dataset.rows;
  const offset = Math.min(asked.offset, MOST_CLUSTER_ROWS);
  const rows = await allRows(engine, `SELECT ${list} ${from} ${order} LIMIT ${asked.limit} OFFSET ${offset}`);
  const numbers = rows.map((_row, place) => offset + place + 1);
  return { rows, numbers, matching, reachable: Math.min(matching, MOST_CLUSTER_ROWS) };
}

/** Some of a dataset's rows, filtered and sorted. Missing values come last, and ties keep the file's order. */
export function readPage(engine: Engine, asked: PageRequest): Promise<Page> {
  return engine.dataset.source.kind === 'spark' ? clusterPage(engine, asked) : localPage(engine, asked);
}

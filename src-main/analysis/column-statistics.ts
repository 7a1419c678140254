import { allRows, type Engine } from './engine';
import { isNumeric, numberSql, type Field } from './field';
import { MemoryTable, quantileOf } from './memory/table';
import type { Columns } from './scope';

/** Tukey's "far out": further than this many interquartile ranges beyond a quartile. */
const FAR_OUT = 3;

export interface ColumnStatistics {
  present: number;
  distinct: number;
  /** Of a column of numbers that has any. */
  spread?: { min: number; max: number; outliers: number };
}

/** None where the quartiles meet, as they do in a column that is mostly zero. */
function fences(lower: number, upper: number): [number, number] | undefined {
  return upper > lower ? [lower - FAR_OUT * (upper - lower), upper + FAR_OUT * (upper - lower)] : undefined;
}

function inMemory(table: MemoryTable, field: Field): ColumnStatistics {
  const column = table.column(field);
  if (column.type === 'text') {
    const seen = new Uint8Array(column.levels.length);
    let present = 0;
    for (const code of column.codes) if (code >= 0) present += seen[code] = 1;
    return { present, distinct: seen.reduce((sum, one) => sum + one, 0) };
  }
  const values = table.sortedNumbers(field);
  const present = values.length;
  const [low, high] = fences(quantileOf(values, 0.25), quantileOf(values, 0.75)) ?? [-Infinity, Infinity];
  const whole = field.type === 'date' ? Math.floor : Number;
  let [distinct, outliers] = [0, 0];
  for (let place = 0; place < present; place++) {
    if (place === 0 || whole(values[place]) !== whole(values[place - 1])) distinct++;
    if (values[place] < low || values[place] > high) outliers++;
  }
  if (!isNumeric(field) || present === 0) return { present, distinct };
  return { present, distinct, spread: { min: values[0], max: values[present - 1], outliers } };
}

/** Dates count as distinct by their day. */
export async function columnStatistics(engine: Engine, columns: Columns, field: Field): Promise<ColumnStatistics> {
  const memory = MemoryTable.of(engine, columns, [field]);
  if (memory) return inMemory(memory, field);

  const { dialect, table } = engine;
  const value = isNumeric(field) ? numberSql(field, dialect) : field.sql;
  const figures = [`count(${value})`, `count(DISTINCT ${field.type === 'date' ? `substr(${value}, 1, 10)` : value})`];
  if (isNumeric(field)) {
    figures.push(`min(${value})`, `max(${value})`, dialect.quantile(value, 0.25), dialect.quantile(value, 0.75));
  }
  const [row] = await allRows(engine, `SELECT ${figures.join(', ')} FROM ${table}`);
  const [present, distinct, min, max, lower, upper] = row.map(Number);
  if (!isNumeric(field) || present === 0) return { present, distinct };

  const [low, high] = fences(lower, upper) ?? [min, max];
  if (low <= min && high >= max) return { present, distinct, spread: { min, max, outliers: 0 } };
  const inside = `${dialect.number(Math.max(low, min))} AND ${dialect.number(Math.min(high, max))}`;
  const [[outliers]] = await allRows(engine, `SELECT count(*) FROM ${table} WHERE ${value} NOT BETWEEN ${inside}`);
  return { present, distinct, spread: { min, max, outliers: Number(outliers) } };
}

import type { Group } from '../api/analysis';
import type { ColumnType } from '../api/dataset';
import type { Dialect } from './dialect';
import { numberSql, type Field } from './field';
import { quarterSql } from './formula/functions';

/** A group with its column found, and its quantiles turned into edges. A band's key is its number. */
export type Key = Exclude<Group, { by: 'quantiles' }> & { field: Field };

/**
 * A width as a ratio of whole numbers, 0.1 as 1 / 10. Then `band * units / scale` is the very double that the user
 * would write for an edge, which `band * 0.1` is not.
 */
export function asRatio(width: number): { units: number; scale: number } {
  const scale = Number(`1e${String(width).split('.')[1]?.length ?? 0}`);
  return { units: Math.round(width * scale), scale };
}

function widthEdge(band: string, width: number, dialect: Dialect): string {
  const { units, scale } = asRatio(width);
  return `${band} * ${dialect.number(units)}${scale === 1 ? '' : ` / ${dialect.number(scale)}`}`;
}

export function keySql(key: Key, dialect: Dialect): string {
  const { field } = key;
  switch (key.by) {
    case 'width': {
      const value = numberSql(field, dialect);
      const widths = `${value} / ${dialect.number(key.width)}`;
      if (Number.isInteger(key.width)) return dialect.floor(widths);
      // 0.3 / 0.1 is just under 3. So take the nearest edge, and see on which side of it the value lies.
      const nearest = dialect.floor(`${widths} + ${dialect.number(0.5)}`);
      return `${nearest} - CAST(${value} < ${widthEdge(nearest, key.width, dialect)} AS INTEGER)`;
    }
    case 'edges': {
      const value = numberSql(field, dialect);
      const bands = key.edges.map((edge, band) => `WHEN ${value} < ${dialect.number(edge)} THEN ${band} `);
      return `CASE ${bands.join('')}WHEN ${value} IS NOT NULL THEN ${key.edges.length} END`;
    }
    case 'year':
      return dialect.datePart('year', field.sql);
    case 'quarter':
      return `substr(${field.sql}, 1, 4) || '-Q' || ${dialect.digits(quarterSql(field.sql, dialect))}`;
    case 'month':
      return `substr(${field.sql}, 1, 7)`;
    default:
      return field.type === 'date' ? `substr(${field.sql}, 1, 10)` : field.sql;
  }
}

/** Where a band starts or ends; NULL at an open end. */
export function edgeSql(key: Key, band: string, side: 'from' | 'to', dialect: Dialect): string {
  if (key.by === 'width') return widthEdge(side === 'from' ? band : `(${band} + 1)`, key.width, dialect);
  const edges = key.by === 'edges' ? key.edges : [];
  const cases = edges.map((edge, below) => `WHEN ${below + Number(side === 'from')} THEN ${dialect.number(edge)}`);
  return cases.length === 0 ? dialect.real('NULL') : `CASE ${band} ${cases.join(' ')} END`;
}

export function keyType({ by, field }: Key): ColumnType {
  if (by === 'width' || by === 'edges') return 'number';
  if (by === 'year') return 'integer';
  return by === 'month' || by === 'quarter' ? 'text' : field.type;
}

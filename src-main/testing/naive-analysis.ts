import { NAMES, TENURES } from './analysis-book';

// An analysis worked out row by row, as the manual describes it. It shares no code with the product.

const numberOf = (row, name) => (name === NAMES.tenure ? (TENURES.get(row.get(name)) ?? null) : row.get(name));
const sum = (values) => values.reduce((total, value) => total + value, 0);
const ratio = (part, whole) => (part === null || !whole ? null : part / whole);
const numbersOf = (rows, name) => rows.map((row) => numberOf(row, name)).filter((value) => value !== null);
const ascending = (a, b) => (typeof a === 'string' ? Buffer.compare(Buffer.from(a), Buffer.from(b)) : a - b);

function compare(a, b, direction = 'asc') {
  if (a === null || b === null) return (a === null) - (b === null);
  return direction === 'asc' ? ascending(a, b) : ascending(b, a);
}

function passes(row, { column, op, value, values, from, to }) {
  const cell = row.get(column);
  if (op === 'missing' || op === 'present') return (cell === null) === (op === 'missing');
  if (op === 'in' || op === 'notIn') return values.includes(cell) === (op === 'in');
  if (op === '=' || op === '!=')
    return ((typeof value === 'number' ? numberOf(row, column) : cell) === value) === (op === '=');
  if (op === 'notContains') return cell === null || !cell.toLowerCase().includes(value);
  if (op === 'contains' || op === 'startsWith') {
    return cell !== null && cell.toLowerCase()[op === 'contains' ? 'includes' : op](value);
  }
  const own = numberOf(row, column);
  const [bound, low, high] = [value, from, to].map((given) => TENURES.get(given) ?? given);
  const holds = { '<': own < bound, '<=': own <= bound, '>': own > bound, '>=': own >= bound };
  return own !== null && (op === 'between' ? own >= low && own <= high : holds[op]);
}

function quantileEdges(values, count) {
  values.sort(ascending);
  return Array.from({ length: count - 1 }, (_, cut) => {
    const quantile = values[Math.floor(((cut + 1) * (values.length - 1)) / count)];
    return values.find((value) => value > quantile) ?? quantile;
  });
}

/** Gives a row's cells in a grouping, and what they are sorted by. */
function grouping({ column, by = 'value', width, count, edges }, rows) {
  if (by === 'quantiles') edges = quantileEdges(numbersOf(rows, column), count);
  return (row) => {
    const [cell, value] = [row.get(column), numberOf(row, column)];
    if (by === 'value') return { cells: [cell], rank: value };
    if (!width && !edges) {
      const [year, month] = cell?.split('-') ?? [];
      const period =
        cell && { year: +year, quarter: `${year}-Q${Math.ceil(month / 3)}`, month: `${year}-${month}` }[by];
      return { cells: [period], rank: period };
    }
    if (value === null) return { cells: [null, null], rank: null };
    const near = [-1, 0, 1, 2].map((step) => Number(((Math.floor(value / width) + step) * width).toPrecision(14)));
    const sorted = (edges ?? near).toSorted(ascending);
    const from = sorted.findLast((edge) => edge <= value) ?? null;
    return { cells: [from, sorted.find((edge) => edge > value) ?? null], rank: from ?? -Number.MAX_VALUE };
  };
}

function wilson(bad, all) {
  if (all === 0) return [null, null, null];
  const [z, rate] = [1.959963984540054, bad / all];
  const middle = rate + (z * z) / (2 * all);
  const reach = z * Math.sqrt((rate * (1 - rate)) / all + (z * z) / (4 * all * all));
  return [rate, ...[middle - reach, middle + reach].map((end) => end / (1 + (z * z) / all))];
}

function measure({ kind, column }, rows, groups, { bad, good }) {
  const withStatus = (statuses) => rows.filter((row) => statuses.includes(row.get(NAMES.status)));
  const [defaulted, labelled] = [withStatus(bad), withStatus([...bad, ...good])];
  const values = column ? numbersOf(rows, column).sort(ascending) : [];
  const sizeOf = (some) =>
    column ? (numbersOf(some, column).length ? sum(numbersOf(some, column)) : null) : some.length;
  const whole = sum(groups.map(sizeOf));
  switch (kind) {
    case 'count':
    case 'sum':
      return [sizeOf(rows)];
    case 'share':
      return [ratio(rows.length, whole)];
    case 'defaults':
      return [defaulted.length];
    case 'labelled':
      return [labelled.length];
    case 'defaultRate':
      return wilson(defaulted.length, labelled.length);
    case 'weightedDefaultRate':
      return [ratio(sizeOf(defaulted) ?? 0, sizeOf(labelled))];
    case 'mean':
      return [ratio(sum(values), values.length)];
    case 'median':
      return [values.length ? (values[(values.length - 1) >> 1] + values[values.length >> 1]) / 2 : null];
    case 'min':
    case 'max':
      return [values.at(kind === 'min' ? 0 : -1) ?? null];
    case 'concentration': {
      const ranked = groups.toSorted((a, b) => compare(sizeOf(a), sizeOf(b), 'desc'));
      const running = sum(ranked.slice(0, ranked.indexOf(rows) + 1).map(sizeOf));
      const index = whole ? sum(groups.map((group) => (sizeOf(group) / whole) ** 2)) : null;
      return [ratio(sizeOf(rows), whole), ratio(running, whole), index];
    }
  }
}

function summarise({ groups: groupings, measures }, sort, rows, target) {
  const readers = groupings.map((group) => grouping(group, rows));
  const found = new Map(readers.length === 0 ? [['[]', { keys: [], rows: [] }]] : []);
  for (const row of rows) {
    const keys = readers.map((read) => read(row));
    const name = JSON.stringify(keys.map(({ cells }) => cells));
    if (!found.has(name)) found.set(name, { keys, rows: [] });
    found.get(name).rows.push(row);
  }
  const members = [...found.values()].map((group) => group.rows);
  const groups = [...found.values()].map(({ keys, rows: own }) => ({
    keys,
    values: measures.flatMap((wanted) => measure(wanted, own, members, target)),
  }));
  const byKey = (a, b, place, direction) => compare(a.keys[place].rank, b.keys[place].rank, direction);
  groups.sort((a, b) => {
    if (sort && 'measure' in sort) return compare(a.values[0], b.values[0], sort.direction);
    const chosen = sort ? byKey(a, b, sort.group, sort.direction) : 0;
    return readers.reduce((order, _, place) => order || byKey(a, b, place), chosen);
  });
  return groups.map(({ keys, values }) => [...keys.flatMap(({ cells }) => cells), ...values]);
}

function list({ columns, order }, rows, names) {
  const sorted = rows.toSorted((a, b) =>
    order.reduce((so, { by, direction }) => so || compare(numberOf(a, by), numberOf(b, by), direction), 0),
  );
  return sorted.map((row) => (columns.length > 0 ? columns : names).map((name) => row.get(name)));
}

export function naiveAnalysis(book, { analysis, formulas, sort }) {
  const rows = book.rows
    .map((cells) => {
      const row = new Map(book.columns.map(({ name }, place) => [name, cells[place]]));
      for (const [name, formula] of formulas) row.set(name, formula.of(row));
      return row;
    })
    .filter((row) => analysis.filters.every((filter) => passes(row, filter)));
  const names = [...book.columns.map(({ name }) => name), ...formulas.keys()];
  const result = analysis.measures ? summarise(analysis, sort, rows, book.target) : list(analysis, rows, names);
  return result.slice(0, analysis.limit);
}

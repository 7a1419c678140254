import { NAMES, pick, TENURES, TEXTS } from './analysis-book';

// A formula is made as its text together with a function of a row, so that the naive side needs no parser.

const column = (name) => ({ text: `[${name.replaceAll(']', ']]')}]`, of: (row) => row.get(name) });
const constant = (value) => ({ text: typeof value === 'string' ? `"${value}"` : `(${value})`, of: () => value });
/** Missing in, missing out. */
const strict = (text, parts, apply) => ({
  text,
  of(row) {
    const values = parts.map((part) => part.of(row));
    return values.includes(null) ? null : apply(...values);
  },
});
const COMPARISONS = [
  ['=', (a, b) => a === b],
  ['<>', (a, b) => a !== b],
  ['<', (a, b) => a < b],
  ['>=', (a, b) => a >= b],
];
const onPaper = (value, digits) =>
  Math.sign(value) * Number(`${Math.round(Number((Math.abs(value) * 10 ** digits).toPrecision(15)))}e${-digits}`);

function numberFormula(random, depth, earlier) {
  const [date, text, tenure] = [NAMES.date, NAMES.text, NAMES.tenure].map(column);
  const ofDate = (name, apply) => strict(`${name}(${date.text})`, [date], (day) => apply(new Date(day)));
  if (depth === 0) {
    return pick(random, [
      ...[NAMES.whole, NAMES.whole, NAMES.amount, NAMES.ratio, ...earlier].map(column),
      ...[0, 2, -3, 0.1].map(constant),
      strict(`number(${tenure.text})`, [tenure], (years) => TENURES.get(years) ?? null),
      strict(`number(${text.text})`, [text], (value) => ({ '50%_*': 50, '=1+1': 1, '12 mo': 12 })[value] ?? null),
      ofDate('year', (day) => day.getUTCFullYear()),
      ofDate('quarter', (day) => Math.floor(day.getUTCMonth() / 3) + 1),
      ofDate('day', (day) => day.getUTCDate()),
      strict(`(${date.text} - "2016-02-28")`, [date], (day) => (Date.parse(day) - Date.UTC(2016, 1, 28)) / 864e5),
    ]);
  }
  const [a, b] = [0, 1].map(() => numberFormula(random, random.below(depth), earlier));
  const digits = random.below(4) - 1;
  const test = testFormula(random, depth - 1, earlier);
  return pick(random, [
    strict(`(${a.text} + ${b.text})`, [a, b], (x, y) => x + y),
    strict(`(${a.text} - ${b.text} * 3)`, [a, b], (x, y) => x - y * 3),
    strict(`(${a.text} / -${b.text})`, [a, b], (x, y) => (y === 0 ? null : x / -y)),
    strict(`round(${a.text}, ${digits})`, [a], (x) => onPaper(x, digits)),
    strict(`floor(${a.text})`, [a], Math.floor),
    strict(`ceil(${a.text})`, [a], Math.ceil),
    strict(`sqrt(${a.text})`, [a], (x) => (x < 0 ? null : Math.sqrt(x))),
    strict(`max(abs(${a.text}), ${b.text})`, [a, b], (x, y) => Math.max(Math.abs(x), y)),
    { text: `if_missing(${a.text}, ${b.text})`, of: (row) => a.of(row) ?? b.of(row) },
    { text: `if(${test.text}, ${a.text}, ${b.text})`, of: (row) => [b, a][test.of(row)]?.of(row) ?? null },
  ]);
}

function testFormula(random, depth, earlier) {
  const [a, b] = [0, 1].map(() => numberFormula(random, random.below(depth + 1), earlier));
  const [symbol, compare] = pick(random, COMPARISONS);
  const [text, tenure, flag] = [NAMES.text, NAMES.tenure, NAMES.flag].map(column);
  const comparison = strict(`${a.text} ${symbol} ${b.text}`, [a, b], (x, y) => +compare(x, y));
  const other = pick(random, [
    flag,
    strict(`not contains(${text.text}, "a")`, [text], (value) => +!/a/i.test(value)),
    strict(`${tenure.text} > "2 years"`, [tenure], (years) => (TENURES.has(years) ? +(TENURES.get(years) > 2) : null)),
    { text: `is_missing(${a.text})`, of: (row) => +(a.of(row) === null) },
  ]);
  const joined = (word, decisive) => ({
    text: `${comparison.text} ${word} ${other.text}`,
    of(row) {
      const values = [comparison.of(row), other.of(row)];
      return values.includes(decisive) ? decisive : values.includes(null) ? null : 1 - decisive;
    },
  });
  return pick(random, [comparison, other, joined('and', 0), joined('or', 1)]);
}

function randomFilter(random, numbers) {
  const ordering = (name, values) =>
    random.below(5) === 0
      ? { column: name, op: 'between', from: values[0], to: pick(random, values) }
      : { column: name, op: pick(random, ['=', '!=', '<', '<=', '>', '>=']), value: pick(random, values) };
  const listing = (name, values) => ({
    column: name,
    op: pick(random, ['in', 'notIn']),
    values: [...values, null].filter(() => random.below(2) === 0),
  });
  return pick(random, [
    ordering(pick(random, numbers), [-2, 0, 0.3, 1, 5, 250.25]),
    ordering(NAMES.tenure, [0, 5, 6]),
    ordering(NAMES.tenure, [...TENURES.keys()]),
    ordering(NAMES.date, ['2015-12-31', '2016-02-29', '2017-01-01']),
    listing(NAMES.text, TEXTS),
    listing(NAMES.whole, [-1, 0, 1, 2, 3, 4]),
    listing(NAMES.flag, [0, 1]),
    {
      column: NAMES.text,
      op: pick(random, ['contains', 'notContains', 'startsWith']),
      value: pick(random, ['a', 'é', '%', '_*', "'", '\\', '金融']),
    },
    { column: pick(random, Object.values(NAMES)), op: pick(random, ['missing', 'present', 'present']) },
  ]);
}

function randomGroup(random, numbers, others) {
  const number = pick(random, [...numbers, NAMES.tenure]);
  return pick(random, [
    { column: pick(random, [...Object.values(NAMES), ...others]) },
    { column: pick(random, [NAMES.text, NAMES.tenure, NAMES.whole]), by: 'value' },
    { column: number, by: 'width', width: pick(random, [0.1, 0.25, 0.3, 2, 250]) },
    { column: number, by: 'quantiles', count: 2 + random.below(9) },
    { column: number, by: 'edges', edges: [0.3, -1, 5, 0.3, 0].slice(random.below(4)) },
    { column: NAMES.date, by: pick(random, ['month', 'quarter', 'year']) },
  ]);
}

/** `exact` measures come out the same to the last bit on every engine, so that an order by them has true ties. */
function randomMeasure(random, numbers, exact) {
  const exactColumn = pick(random, [NAMES.whole, NAMES.amount, NAMES.tenure]);
  const column = exact ? exactColumn : pick(random, numbers);
  return pick(random, [
    { kind: pick(random, ['count', 'share', 'defaults', 'labelled']) },
    { kind: 'defaultRate' },
    { kind: pick(random, ['sum', 'mean', 'median']), column },
    { kind: pick(random, ['min', 'max']), column: pick(random, [column, column, NAMES.date]) },
    { kind: 'weightedDefaultRate', column: exactColumn },
    { kind: 'concentration', ...(random.below(2) === 0 && { column: exactColumn }) },
  ]);
}

/** An analysis of `awkwardBook`, and a function for each of its computed columns. A summary's order is by place. */
export function randomAnalysis(random) {
  const several = (most, make) => Array.from({ length: random.below(most + 1) }, (_, place) => make(place));
  const numbers = [NAMES.whole, NAMES.amount, NAMES.ratio];
  const formulas = new Map();
  several(2, (place) => {
    const isTest = random.below(4) === 0;
    const name = `select "${place}"`;
    formulas.set(name, (isTest ? testFormula : numberFormula)(random, 1 + random.below(2), numbers.slice(3)));
    if (!isTest) numbers.push(name);
  });
  const names = [...Object.values(NAMES), ...formulas.keys()];
  const direction = () => pick(random, ['asc', 'desc']);
  const analysis = {
    computed: [...formulas].map(([name, { text }]) => ({ name, formula: text })),
    filters: several(2, () => randomFilter(random, numbers)),
    limit: pick(random, [undefined, undefined, 1, 5]),
  };
  if (random.below(5) === 0) {
    const order = several(2, () => ({ by: pick(random, names), direction: direction() }));
    return { formulas, analysis: { ...analysis, columns: names.filter(() => random.below(3) === 0), order } };
  }
  const groups = several(2, () => randomGroup(random, numbers, [...formulas.keys()]));
  const measures = [randomMeasure(random, numbers, true), ...several(2, () => randomMeasure(random, numbers, false))];
  const sorts = [undefined, { measure: 0 }, ...groups.map((_, group) => ({ group }))];
  const sort = pick(random, sorts);
  return { formulas, analysis: { ...analysis, groups, measures }, sort: sort && { ...sort, direction: direction() } };
}

import { Random } from '../features/random';
import { addDataset } from '../store/datasets';

export const pick = (random, choices) => choices[random.below(choices.length)];

export const TENURES = new Map([
  ['< 1 year', 0],
  ['2 years', 2],
  ['6 years', 6],
  ['10+ years', 10],
]);
export const TEXTS = ['a', 'A', 'b c', "o'x", '金融业', 'Élan', '50%_*', '=1+1', 'x\\y', '12 mo'];

/** Awkward names on purpose: SQL words, quotes, spaces, and names that results and our own SQL use. */
export const NAMES = {
  id: 'id',
  whole: 'order',
  amount: 'loan "amount"',
  ratio: "it's `x]",
  text: 'count',
  tenure: '工作 年限',
  date: 'from',
  flag: 'key_1',
  status: 'first_row',
};

/**
 * A small book with missing values everywhere. Amounts are multiples of a quarter, so that their sums are exact in any
 * order; ratios are tenths, which binary cannot hold.
 */
export function awkwardBook(rowCount = 160) {
  const random = new Random(7);
  const day = () => new Date(Date.UTC(2015, 9, 1 + random.below(600))).toISOString().slice(0, 10);
  const makers = [
    ['integer', () => random.below(15) - 7],
    ['number', () => (random.below(8000) - 1000) / 4],
    ['number', () => (random.below(25) - 10) / 10],
    ['text', () => pick(random, TEXTS)],
    ['text', () => pick(random, [...TENURES.keys(), 'n/a'])],
    ['date', day],
    ['boolean', () => random.below(2)],
    ['text', () => pick(random, ['paid', 'paid', 'lost', 'late', 'current'])],
  ];
  const rows = Array.from({ length: rowCount }, (_, row) => [
    row + 1,
    ...makers.map(([, make]) => (random.below(9) === 0 ? null : make())),
  ]);
  const columns = Object.values(NAMES).map((name, place) => ({
    name,
    type: place === 0 ? 'integer' : makers[place - 1][0],
    role: place === 0 ? 'id' : name === NAMES.status ? 'target' : 'feature',
    missing: rows.filter((row) => row[place] === null).length,
    ...(name === NAMES.tenure && { order: [...TENURES].map(([text, value]) => ({ text, value })) }),
  }));
  return { columns, rows, target: { column: NAMES.status, bad: ['lost', 'late'], good: ['paid'] } };
}

/** Stores rows exactly as given. A column needs only its name and type. */
export function storeBook({ workspace }, { columns, rows, target = undefined }) {
  const described = columns.map((column) => ({ role: 'feature', missing: 0, ...column }));
  const details = { rows: rows.length, columns: described, source: { kind: 'sample', seed: 0 }, notices: [], target };
  return addDataset(workspace, 'book', details, (table) => {
    const insert = workspace.db.prepare(`INSERT INTO ${table} VALUES (${columns.map(() => '?').join()})`);
    for (const row of rows) insert.run(row);
  });
}

import { expect, test } from 'vitest';
import { prepare, tableOf, times } from '../testing/model-data';
import { columnsOf, designSchema, fitDesign } from './design';
import { designMatrix, readRow } from './design-matrix';
import { allRows } from './distribution';

function build(specs, scaling = 'robust') {
  const { features } = prepare(tableOf(...specs), { rareBelow: 1 });
  const rows = allRows(features.rows);
  const design = fitDesign(features, rows, scaling);
  const matrix = designMatrix(design, features, rows);
  const lines = [...rows].map((row) => {
    const [columns, values] = [new Int32Array(matrix.mostInARow), new Float64Array(matrix.mostInARow)];
    const line = times(matrix.width, () => 0);
    for (let at = readRow(matrix, row, columns, values) - 1; at >= 0; at--) line[columns[at]] = values[at];
    return line;
  });
  expect(designSchema(features.columns).safeParse(design).success).toBe(true);
  return { design, lines };
}

test('each row is its scaled numbers, a flag for what is missing, and one-hot categories', () => {
  const amounts = times(1200, (row) => [1, 3, null][row % 3]);
  const homes = times(1200, (row) => ['own', 'own', 'rent', null][row % 4]);
  const { lines } = build(
    [
      ['amount', 'number', amounts],
      ['home', 'text', homes],
    ],
    'standard',
  );
  const isOne = (...conditions) => conditions.map(Number);
  expect(lines).toEqual(
    amounts.map((amount, row) => [
      (amount ?? 2) - 2,
      ...isOne(amount === null, homes[row] === 'own', homes[row] === 'rent', homes[row] === null),
    ]),
  );
});

test.each([1e9, 1e300, -1e300])('an outlier of %d leaves the other rows spread as before', (outlier) => {
  const scaledWith = (last) =>
    build([['income', 'number', [...times(199, (row) => row), last]]]).lines.map(([value]) => value);
  const [clean, dirty] = [scaledWith(199), scaledWith(outlier)];
  times(199, (row) => expect(Math.abs(dirty[row] - clean[row])).toBeLessThan(0.03));
  expect(Math.abs(dirty[199])).toBeLessThan(2);
});

test('a rare flag keeps a step of 1, and a skewed amount gets a log column too', () => {
  const { design, lines } = build([
    ['flag', 'integer', times(1000, (row) => (row === 0 ? 1 : row === 1 ? 5e6 : 0))],
    ['balance', 'number', times(1000, (row) => Math.exp(row / 80))],
  ]);
  expect(lines[0][0] - lines[2][0]).toBeCloseTo(1, 6);
  expect(lines[1][0]).toBe(lines[0][0]);
  expect(design.encodings.map(columnsOf)).toEqual([[0], [1, 2]]);
});

test('the matrix stays narrow however many categories there are, and each row keeps a flag for each column', () => {
  const specs = times(8, (at) => [
    `code${at}`,
    'text',
    times(1000, (row) => (row % 2 ? `k${(row * (at + 1)) % 499}` : `m${row % 20}`)),
  ]);
  const { design, lines } = build(specs);
  expect(design.width).toBeLessThanOrEqual(808);
  expect(new Set(lines.map((line) => line.reduce((sum, value) => sum + value)))).toEqual(new Set([8]));
});

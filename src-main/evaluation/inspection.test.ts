import { expect, test } from 'vitest';
import { partialDependence, permutationImportance } from './inspection';
import { searchSettings } from './search';

const column = (name, make) => ({
  name,
  categories: 0,
  values: Float64Array.from({ length: 2000 }, (_, row) => make(row)),
});
const features = { rows: 2000, columns: [column('a', (row) => row % 2), column('b', (row) => row % 5)] };

test('shuffling the only useful column loses the whole lead over chance, and the other nothing', () => {
  const labels = Uint8Array.from(features.columns[0].values);
  const [a, b] = permutationImportance(({ columns }) => columns[0].values, features, labels, { repeats: 3, seed: 1 });
  expect(a.loss).toBeCloseTo(0.5, 1);
  expect(b).toEqual({ loss: 0, low: 0, high: 0 });
});

test('partial dependence of a product is the value times the mean of the other factor', () => {
  const product = ({ columns: [a, b] }) => a.values.map((value, row) => value * b.values[row]);
  expect(partialDependence(product, features, 1)).toEqual(
    [0, 1, 2, 3, 4].map((value) => ({ value, probability: value / 2 })),
  );
});

const search = (score, fits) =>
  searchSettings({
    space: [{ key: 'rate', type: 'number', default: 1, min: 0, max: 9, search: { min: 0.001, max: 1, log: true } }],
    start: { rate: 1, other: true },
    folds: 3,
    seed: 1,
    score: async ({ rate }) => score(rate),
    hasTime: () => fits-- > 0,
  });

test('the search finds a peak, keeps the defaults when nothing is gained, and stops when time is up', async () => {
  const peaked = (rate) => 0.8 - 0.01 * Math.log(rate / 0.02) ** 2;
  expect((await search(peaked, 90)).settings).toEqual({ rate: expect.closeTo(0.02, 2), other: true });
  expect((await search((rate) => 0.7 - rate / 10_000, 90)).settings.rate).toBe(1);
  expect(await search(peaked, 2)).toBeUndefined();
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allRows } from '../features/distribution';
import { readLabels } from './labels';
import { countBad, stratifiedFolds, stratifiedSplit, timeSplit } from './splits';

const book = (count, badEvery) => ({
  rows: allRows(count),
  labels: Uint8Array.from({ length: count }, (_, row) => +(row % badEvery === 0)),
  seed: 1,
});

test('a split gives each side its share of either class, at any ratio', () => {
  const property = fc.property(fc.integer({ min: 20, max: 900 }), fc.integer({ min: 5, max: 95 }), (count, percent) => {
    const input = book(count, 7);
    const { training, test } = stratifiedSplit(input, percent / 100);
    const bad = Math.ceil(count / 7);
    expect([...training, ...test].sort((a, b) => a - b)).toEqual([...input.rows]);
    expect(Math.abs(countBad(training, input.labels) - (bad * percent) / 100)).toBeLessThan(0.51);
    expect(Math.abs(training.length - (count * percent) / 100)).toBeLessThan(1.01);
  });
  fc.assert(property, { seed: 2 });
});

test('folds test every row once, and the seed decides which', () => {
  const input = book(1000, 10);
  const folds = stratifiedFolds(input, 5);
  expect(folds.flatMap(({ test }) => [...test]).sort((a, b) => a - b)).toEqual([...input.rows]);
  expect(folds.map(({ test }) => [test.length, countBad(test, input.labels)])).toEqual(Array(5).fill([200, 20]));
  expect(stratifiedFolds(input, 5)).toEqual(folds);
  expect(stratifiedFolds({ ...input, seed: 2 }, 5)).not.toEqual(folds);
});

test('a group is never divided', () => {
  const groups = Int32Array.from({ length: 900 }, (_, row) => Math.floor(row / 3));
  for (const { training, test } of stratifiedFolds({ ...book(900, 10), groups }, 3)) {
    const seen = new Set([...training].map((row) => groups[row]));
    expect([...test].filter((row) => seen.has(groups[row]))).toEqual([]);
    expect(test.length).toBe(300);
  }
});

test('a split by time keeps each date on one side', () => {
  const split = timeSplit(allRows(10), Float64Array.of(9, 1, 5, 5, 2, 5, 3, 5, 4, 1), 0.8);
  expect(split).toMatchObject({ testFrom: 9, test: Uint32Array.of(0) });
  expect(timeSplit(allRows(3), Float64Array.of(4, 4, 4), 0.8)).toBeUndefined();
});

test('any two-way reading of a target works, and other rows have no label', () => {
  const levels = ['Fully Paid', 'Charged Off', 'Current', 'Default'];
  const status = { name: 's', type: 'text', levels, codes: Int32Array.of(0, 1, 2, 3, -1) };
  expect(readLabels(status, { column: 's', bad: ['Charged Off', 'Default'], good: ['Fully Paid'] })).toEqual({
    labels: Uint8Array.of(0, 1, 0, 1, 0),
    labelled: Uint32Array.of(0, 1, 3),
  });
  const coded = { name: 'c', type: 'number', values: Float64Array.of(2, 1, NaN, 0) };
  expect(readLabels(coded, { column: 'c', bad: ['2.0'], good: ['1', '', 'n/a'] })).toEqual({
    labels: Uint8Array.of(1, 0, 0, 0),
    labelled: Uint32Array.of(0, 1),
  });
});

test('a target reads another file that spells its values differently', () => {
  const text = (...levels) => ({ name: 's', type: 'text', levels, codes: Int32Array.from(levels.keys()) });
  const firstTwo = { labels: Uint8Array.of(1, 0, 0), labelled: Uint32Array.of(0, 1) };
  const read = (column, bad, good) => readLabels(column, { column: 's', bad, good });
  expect(read(text('CHARGED OFF', 'fully paid', 'Current'), ['Charged Off'], ['Fully Paid'])).toEqual(firstTwo);
  expect(read(text('Yes', '否', '?'), ['1'], ['0'])).toEqual(firstTwo);
  expect(read({ name: 's', type: 'integer', values: Float64Array.of(1, 0, 2) }, ['Y'], ['N'])).toEqual(firstTwo);
  expect(read(text('F', 'A', 'N'), ['F'], ['A'])).toEqual(firstTwo);
});

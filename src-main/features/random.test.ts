import { expect, test } from 'vitest';
import { times } from '../testing/model-data';
import { allRows } from './distribution';
import { Random } from './random';

const draws = (seed, stream) => {
  const random = new Random(seed, stream);
  return times(5, () => random.uint32()).join();
};

test('a seed repeats, and no two seeds or streams share their numbers', () => {
  expect(draws(7, 3)).toBe(draws(7, 3));
  const starts = [0, 1, 2, 3, 2 ** 32, -1].flatMap((seed) => times(4, (stream) => draws(seed, stream)));
  expect(new Set(starts).size).toBe(24);
});

test('normal draws have the moments and the tails of the standard normal', () => {
  const random = new Random(1);
  const values = times(50_000, () => random.normal());
  const mean = (of) => values.reduce((sum, value) => sum + of(value), 0) / values.length;
  expect(Math.abs(mean((value) => value))).toBeLessThan(0.015);
  expect(mean((value) => value ** 2)).toBeCloseTo(1, 1);
  expect(mean((value) => Number(Math.abs(value) > 1.96))).toBeCloseTo(0.05, 2);
});

test('every order of a shuffle, and every sample, is equally likely', () => {
  const random = new Random(2);
  for (const draw of [() => random.shuffle([1, 2, 3]), () => random.sample(allRows(4), 2)]) {
    const counts = new Map();
    for (const outcome of times(12_000, () => draw().join())) counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
    expect(counts.size).toBe(6);
    for (const count of counts.values()) expect(Math.abs(count - 2_000)).toBeLessThan(150);
  }
});

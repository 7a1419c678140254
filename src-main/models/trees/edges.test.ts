import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findEdges } from './edges';

const edgesOf = (values, maxBins) => findEdges(Float64Array.from(values).sort(), maxBins);
const sizesOf = (values, edges) =>
  [...edges, Infinity].map((edge, at) => values.filter((value) => value <= edge && !(value <= edges[at - 1])).length);

test('a few values are cut apart at short numbers', () => {
  expect(edgesOf([-1.3, 0.9, 1, 1, 2, 12.1234, 13.9876, 5000], 32)).toEqual([0, 0.95, 1.5, 7, 13, 3000]);
  expect(edgesOf([4, 4], 32)).toEqual([]);
  expect(edgesOf([], 32)).toEqual([]);
});

test('any two different doubles are parted by a finite edge', () => {
  const double = fc.double({ noNaN: true, min: -Number.MAX_VALUE / 2 });
  fc.assert(
    fc.property(double, double, (low, high) => {
      fc.pre(low < high);
      const [edge] = edgesOf([low, high], 32);
      return Number.isFinite(edge) && low <= edge && edge < high;
    }),
    {
      seed: 1,
      numRuns: 2000,
      examples: [
        [1, 1 + Number.EPSILON],
        [0, Number.MIN_VALUE],
        [-Infinity, 0],
        [0, Infinity],
      ],
    },
  );
});

test('many values fill equal bins', () => {
  const values = Array.from({ length: 1000 }, (_, at) => at ** 3);
  expect(sizesOf(values, edgesOf(values, 10))).toEqual(Array(10).fill(100));
});

test('a very common value has a bin to itself, and leaves the other bins to the rest', () => {
  const values = [...Array(9000).fill(400), ...Array.from({ length: 900 }, (_, at) => at + 0.5)];
  expect(sizesOf(values, edgesOf(values, 10))).toEqual([100, 100, 100, 100, 9000, 100, 100, 100, 100, 100]);
});

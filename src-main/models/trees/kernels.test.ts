// Each kernel against the plainest code that does the same.
import { describe, expect, test } from 'vitest';
import { Random } from '../../features/random';
import { sigmoid } from '../log-odds';
import { Arena } from './arena';
import { BIN_BYTES, ROW_SHIFT, SCRATCH_STRIDE } from './kernels';
import { SplitSearch } from './split-search';

const arena = new Arena();
const { kernels } = arena;
const random = new Random(7);
const ROWS = 1001;
const many = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const sum = (values) => values.reduce((total, value) => total + value, 0);

function put(array) {
  const pointer = arena.allocate(array.byteLength + 16);
  arena.bytes(pointer, array.byteLength).set(new Uint8Array(array.buffer));
  return pointer;
}

const binCounts = [256, 3, 17, 2, 100];
const columns = binCounts.map((bins) => Uint8Array.from(many(ROWS, () => random.below(bins))));
const labels = Uint8Array.from(many(ROWS, () => random.below(2)));
const listed = many(ROWS, (row) => ({ row, draws: random.below(16) })).filter(({ draws }) => draws > 5);
const entries = Int32Array.from(listed, ({ row, draws }) => (row << ROW_SHIFT) | (draws << 1) | labels[row]);

test('binValues counts the edges under each value', () => {
  for (const count of [0, 1, 2, 7, 8, 254]) {
    const edges = many(count, (at) => at / 2 - 3);
    const values = [...edges, NaN, Infinity, -Infinity, ...many(300, () => 130 * random.next() - 5)];
    const steps = Math.ceil(Math.log2(count + 1));
    const padded = Float64Array.from(many(2 ** steps, (at) => edges[at] ?? Infinity));
    const bins = arena.allocate(values.length);
    kernels.binValues(put(Float64Array.from(values)), values.length, put(padded), steps, bins);
    expect([...arena.bytes(bins, values.length)]).toEqual(
      values.map((value) => (Number.isNaN(value) ? 0 : 1 + edges.filter((edge) => edge < value).length)),
    );
  }
});

test('transpose, addRows, collect and subtract give the sums of each bin', () => {
  const width = 8;
  const matrix = arena.allocate(ROWS * width);
  kernels.transpose(put(Uint8Array.from(columns.flatMap((column) => [...column]))), ROWS, 5, matrix, width);
  const gradients = Int32Array.from(many(2 * ROWS, (at) => random.below(2000) - (at % 2 ? 0 : 1000)));
  const scratch = arena.allocate(width * SCRATCH_STRIDE);
  const bins = sum(binCounts);
  function histogramOf(list) {
    const histogram = arena.allocate(bins * BIN_BYTES);
    kernels.addRows(put(list), list.length, matrix, width, put(gradients), scratch);
    kernels.collect(scratch, put(Int32Array.from(binCounts)), 5, histogram);
    return histogram;
  }
  const naive = (rows) =>
    columns.flatMap((column, feature) =>
      many(binCounts[feature], (bin) => {
        const own = rows.filter(({ row }) => column[row] === bin);
        return [0, 1].map((lane) => sum(own.map(({ row }) => gradients[2 * row + lane]))).concat(own.length, 0);
      }).flat(),
    );

  const whole = histogramOf(entries);
  expect([...arena.integers(whole, 4 * bins)]).toEqual(naive(listed));
  kernels.subtract(whole, histogramOf(entries.slice(0, 97)), bins);
  expect([...arena.integers(whole, 4 * bins)]).toEqual(naive(listed.slice(97)));
});

test('countColumn, countColumns and weighCounts give the weights of each bin', () => {
  const counts = arena.allocate(3 * 2048);
  const histogram = arena.allocate(256 * BIN_BYTES);
  function check(feature, at) {
    kernels.weighCounts(counts + 2048 * at, binCounts[feature], 3, 11, histogram);
    const expected = many(binCounts[feature], (bin) => {
      const [good, bad] = [0, 1].map((label) =>
        sum(
          listed.filter(({ row }) => columns[feature][row] === bin && labels[row] === label).map(({ draws }) => draws),
        ),
      );
      return [11 * bad, 3 * good + 11 * bad, good + bad, 0];
    });
    expect([...arena.integers(histogram, 4 * binCounts[feature])]).toEqual(expected.flat());
  }
  kernels.countColumns(put(entries), entries.length, put(columns[0]), put(columns[1]), put(columns[2]), counts);
  [0, 1, 2].forEach(check);
  kernels.countColumn(put(entries), entries.length, put(columns[4]), counts);
  check(4, 0);
});

test('partition keeps the order on both sides', () => {
  const goesLeft = Uint8Array.from(many(256, () => random.below(2)));
  const list = put(entries);
  const count = kernels.partition(list, entries.length, put(columns[0]), put(goesLeft), arena.allocate(4 * ROWS));
  const side = (isLeft) => [...entries].filter((entry) => goesLeft[columns[0][entry >> ROW_SHIFT]] === isLeft);
  expect(count).toBe(side(1).length);
  expect([...arena.integers(list, entries.length)]).toEqual([...side(1), ...side(0)]);
});

test('addToScores and addVote touch the listed rows only', () => {
  const [scores, votes] = [put(new Float32Array(ROWS).fill(1)), put(new Float64Array(ROWS).fill(1))];
  kernels.addToScores(put(entries), entries.length, 0.5, scores);
  kernels.addVote(put(entries), entries.length, 0.5, votes);
  const expected = many(ROWS, (at) => (listed.some(({ row }) => row === at) ? 1.5 : 1));
  expect([...arena.floats(scores, ROWS)]).toEqual(expected);
  expect([...arena.doubles(votes, ROWS)]).toEqual(expected);
});

test('a bootstrap sample draws each row as often as Poisson says, and listDraws lists it', () => {
  const rows = 50_000;
  const [draws, list, spare, totals] = [rows, 4 * rows, 4 * rows, 8].map((bytes) => arena.allocate(bytes));
  kernels.bootstrap(rows, rows, 5, draws);
  const times = [...arena.bytes(draws, rows)];
  expect(sum(times)).toBe(rows);
  [1, 1, 1 / 2, 1 / 6].forEach((factor, count) =>
    expect(times.filter((own) => own === count).length / rows).toBeCloseTo(factor / Math.E, 2),
  );

  const drawn = kernels.listDraws(ROWS, draws, put(labels), list, spare, totals);
  const all = many(ROWS, (row) => (row << ROW_SHIFT) | (times[row] << 1) | labels[row]);
  const [taken, rest] = [all.filter((_, row) => times[row]), all.filter((_, row) => !times[row])];
  expect([drawn, ...arena.integers(list, ROWS)]).toEqual([taken.length, ...taken, ...rest]);
  const drawsOf = (label) => sum(many(ROWS, (row) => (labels[row] === label ? times[row] : 0)));
  expect([...arena.integers(totals, 2)]).toEqual([drawsOf(0), drawsOf(1)]);
});

test('listSample takes its share, never of the held-out fold, and lists every row once', () => {
  const [first, end] = [16, 40_016];
  const folds = put(Uint8Array.from(many(end, (row) => row % 4)));
  const [list, spare] = [arena.allocate(4 * end), arena.allocate(4 * end)];
  expect(kernels.listSample(first, end, folds, 2, 1, 9, list, spare)).toBe(30_000);
  const count = kernels.listSample(first, end, folds, 2, 0.6, 9, list, spare);
  const rows = [...arena.integers(list, end - first)].map((entry) => entry >> ROW_SHIFT);
  expect(count / 30_000).toBeCloseTo(0.6, 1.7);
  expect(rows.slice(0, count).filter((row) => row % 4 === 2)).toEqual([]);
  expect(rows.sort((a, b) => a - b)).toEqual(many(end - first, (at) => first + at));
});

describe('computeGradients', () => {
  function gradientsOf(scores, weights) {
    const gradients = arena.allocate(8 * (ROWS + 4));
    kernels.computeGradients(0, ROWS, put(scores), put(labels), ...weights, 3, gradients);
    return arena.integers(gradients, 2 * ROWS);
  }

  test('matches finite differences of the log loss', () => {
    const scores = Float32Array.from(many(ROWS, (row) => [-200, 200, 0][row] ?? 4 * random.normal()));
    const weights = [1e6, 3e6];
    const found = gradientsOf(scores, weights);
    scores.forEach((score, row) => {
      const loss = (step) => -Math.log(sigmoid((score + step) * (2 * labels[row] - 1)));
      const weight = weights[labels[row]];
      expect(found[2 * row] / weight).toBeCloseTo((loss(-1e-3) - loss(1e-3)) / 2e-3, 5);
      expect(found[2 * row + 1] / weight).toBeCloseTo((loss(-1e-3) - 2 * loss(0) + loss(1e-3)) / 1e-6, 5);
    });
  });

  test('keeps sums of parts too small for an integer', () => {
    const found = gradientsOf(new Float32Array(ROWS), [1, 1]);
    expect(sum(many(ROWS, (row) => found[2 * row + 1])) / ROWS).toBeCloseTo(0.25, 1);
  });
});

describe('the split search', () => {
  const scratch = arena.allocate(SplitSearch.BYTES);
  const add = (bins) => [0, 1, 2].map((lane) => sum(bins.map((bin) => bin[lane])));

  /** The gain of sending these bins left, or -Infinity where that is not allowed. */
  function gainOf(bins, isLeft, { l2, minRows, directions }, { lowest, highest }) {
    const [left, right, all] = [bins.filter((_, at) => isLeft(at)), bins.filter((_, at) => !isLeft(at)), bins].map(add);
    const value = ([gradient, hessian]) => Math.min(highest, Math.max(lowest, gradient / (hessian + l2)));
    const score = (sums) => 2 * sums[0] * value(sums) - (sums[1] + l2) * value(sums) ** 2;
    if (Math.min(left[2], right[2]) < minRows || directions[0] * (value(right) - value(left)) < 0) return -Infinity;
    return score(left) + score(right) - score(all);
  }

  function search(bins, column, limits, range, noise = 0) {
    const [gradient, hessian, rows] = add(bins);
    const searcher = new SplitSearch(arena, scratch, [column], { ...limits, minHessian: 1 });
    searcher.begin({ id: 0, depth: 0, gradient, hessian, rows, ...range }, noise);
    searcher.offer(0, put(Int32Array.from(bins.flatMap((bin) => [...bin, 0]))));
    return searcher.best();
  }
  const binOf = (rows) => [Math.round(rows * 300 * random.normal()), rows * 1000, rows];
  const UNBOUNDED = { lowest: -Infinity, highest: Infinity };

  test('finds the best of every cut, with missing values on either side, within its limits', () => {
    for (let trial = 0; trial < 300; trial++) {
      const bins = many(2 + random.below(12), () => binOf(random.below(3) * random.below(10)));
      const limits = { l2: 1 + random.below(3) * 500, minRows: 1 + random.below(8), directions: [random.below(3) - 1] };
      const range = trial % 2 ? UNBOUNDED : { lowest: -0.1, highest: 0.15 };
      const gain = (cut, missingLeft) => gainOf(bins, (bin) => (bin ? bin <= cut : missingLeft), limits, range);
      const best = Math.max(0, ...many(bins.length - 1, (at) => [gain(at + 1, true), gain(at + 1, false)]).flat());
      const split = search(bins, { bins: bins.length, edges: [] }, limits, range);
      expect(split?.gain ?? 0).toBeCloseTo(best, 6);
      if (split) expect(gain(split.cut, split.missingLeft)).toBeCloseTo(best, 6);
    }
  });

  test('finds the best of every set of categories', () => {
    const limits = { l2: 0, minRows: 1, directions: [0] };
    for (let trial = 0; trial < 60; trial++) {
      // With equal sizes, smoothing keeps the order of the categories, and the best set is a cut in that order.
      const bins = [binOf((trial % 2) * 20), ...many(2 + random.below(6), () => binOf(20))];
      const gain = (isLeft) => gainOf(bins, isLeft, limits, UNBOUNDED);
      const best = Math.max(...many(2 ** bins.length, (set) => gain((bin) => (set >> bin) & 1)));
      const split = search(bins, { bins: bins.length }, limits, UNBOUNDED);
      expect(split.gain).toBeCloseTo(best, 6);
      expect(gain((bin) => split.cut.includes(bin - 1))).toBeCloseTo(best, 6);
      expect(Object.values(split.left)).toEqual(add(split.cut.map((place) => bins[place + 1])));
    }
  });

  test('sends what training never met with the larger side', () => {
    const limits = { l2: 0, minRows: 1, directions: [0] };
    for (const rows of [20, 80]) {
      const bins = [binOf(0), [-900, 1000 * rows, rows], [900, 50_000, 50], binOf(0)];
      expect(search(bins, { bins: 4, edges: [] }, limits, UNBOUNDED).missingLeft).toBe(rows > 50);
      expect(search(bins, { bins: 4 }, limits, UNBOUNDED).cut).toEqual([rows > 50 ? 1 : 0]);
    }
  });
});

import { expect } from 'vitest';
import { streamAnalysis } from '../analysis/run';
import { analysisSchema } from '../api/analysis';
import { Random } from '../features/random';
import { outputsOf } from '../views/analysis/outputs';
import { naiveAnalysis } from './naive-analysis';
import { randomAnalysis } from './random-analysis';

export async function rowsOf({ batches }) {
  const rows = [];
  for await (const batch of batches) for (const row of batch) rows.push(row);
  return rows;
}

/** Numbers may differ in their last digits, as sums taken in another order do. */
export function expectSameRows(actual, expected, about = '') {
  const isClose = (a, b) =>
    typeof a === 'number' && typeof b === 'number' && Math.abs(a - b) <= 1e-10 * (1 + Math.abs(b));
  const evened = actual.map((row, place) =>
    row.map((cell, column) => (isClose(cell, expected[place]?.[column]) ? expected[place][column] : cell)),
  );
  expect(evened, about).toEqual(expected);
}

/** The random analysis of a seed, with what its result must be on `book`, which is `awkwardBook()`. */
export function analysisCase(book, seed) {
  const made = randomAnalysis(new Random(seed));
  const analysis = analysisSchema.parse(made.analysis);
  if (made.sort) {
    const { direction, group } = made.sort;
    const { name } = outputsOf(analysis).find((output) =>
      group === undefined ? 'measure' in output : output.place === group,
    );
    analysis.order = [{ by: name, direction }];
  }
  return { analysis, expected: naiveAnalysis(book, made) };
}

/** Holds an engine on `book` to the naive evaluation of `count` random analyses. */
export async function checkRandomAnalyses(engine, book, count, firstSeed = 1) {
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const { analysis, expected } = analysisCase(book, seed);
    expectSameRows(
      await rowsOf(await streamAnalysis(engine, analysis)),
      expected,
      `${seed}: ${JSON.stringify(analysis)}`,
    );
  }
}

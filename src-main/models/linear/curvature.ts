import type { DesignMatrix } from '../../features/design-matrix';
import { allRows } from '../../features/distribution';
import { Random } from '../../features/random';
import { weightedGram, type Evaluation } from './kernels';

/** Rows enough for a Hessian that steers well. The gradient, and so the solution, always comes from every row. */
const SAMPLE_ROWS = 8_000;
/** A flag on fewer rows than this would be misjudged by a sample. */
const FLAG_ROWS = 20;

/** Rows that stand for the whole matrix, each for as many as its `factor`. */
export interface RowSample {
  rows: Uint32Array;
  factors: Float64Array;
}

/** A random sample in which a row with a rare flag is likelier to be, and counts for less. */
export function curvatureSample({ rows, width, starts, flags }: DesignMatrix): RowSample {
  const share = Math.max(SAMPLE_ROWS, 20 * width) / rows;
  if (share >= 1) return { rows: allRows(rows), factors: new Float64Array(rows).fill(1) };

  const counts = new Uint32Array(width);
  for (let at = 0; at < starts[rows]; at++) counts[flags[at]]++;
  const random = new Random(0);
  const chosen: number[] = [];
  const factors: number[] = [];
  for (let row = 0; row < rows; row++) {
    let rarest = rows;
    for (let at = starts[row]; at < starts[row + 1]; at++) rarest = Math.min(rarest, counts[flags[at]]);
    const chance = Math.min(1, Math.max(share, FLAG_ROWS / rarest));
    if (random.next() >= chance) continue;
    chosen.push(row);
    factors.push(1 / chance);
  }
  return { rows: Uint32Array.from(chosen), factors: Float64Array.from(factors) };
}

export function sampledHessian(matrix: DesignMatrix, { rows, factors }: RowSample, at: Evaluation): Float64Array {
  const amounts = factors.map((factor, place) => factor * at.curvatures[rows[place]]);
  return weightedGram(matrix, rows, amounts);
}

/** The BFGS update: makes the Hessian agree with how the gradient really changed over a step. */
export function correctHessian(hessian: Float64Array, from: Evaluation, to: Evaluation): void {
  const size = from.weights.length;
  const step = to.weights.map((weight, at) => weight - from.weights[at]);
  const change = to.gradient.map((slope, at) => slope - from.gradient[at]);
  const expected = step.map((_, row) => dot(hessian.subarray(row * size, (row + 1) * size), step));
  const real = dot(step, change);
  const assumed = dot(step, expected);
  if (!(real > 1e-12)) return;
  const undo = assumed > 1e-12 ? 1 / assumed : 0;
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < size; column++) {
      hessian[row * size + column] += (change[row] * change[column]) / real - expected[row] * expected[column] * undo;
    }
  }
}

export function dot(first: Float64Array, second: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < first.length; at++) sum += first[at] * second[at];
  return sum;
}

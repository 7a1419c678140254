import type { DesignMatrix } from '../../features/design-matrix';
import { Random } from '../../features/random';
import { weightedGram, type Evaluation } from './kernels';

/** Rows enough for a Hessian that steers well. The gradient, and so the solution, always comes from every row. */
export function sampleSize({ width }: DesignMatrix): number {
  return Math.max(8_000, 12 * width);
}

/** How far each row lies from the rest. A rare flag, or an extreme number, puts it far out. */
export function remoteness({ rows, numbers, width, dense, starts, flags }: DesignMatrix): Float32Array {
  const counts = new Uint32Array(width);
  for (let at = 0; at < starts[rows]; at++) counts[flags[at]]++;
  const distances = new Float32Array(rows);
  for (let row = 0; row < rows; row++) {
    let sum = 1;
    for (let cell = row * numbers; cell < (row + 1) * numbers; cell++) sum += dense[cell] * dense[cell];
    for (let at = starts[row]; at < starts[row + 1]; at++) sum += rows / counts[flags[at]];
    distances[row] = sum;
  }
  return distances;
}

/**
 * The loss's Hessian. In a large table it is estimated from a sample in which the rows that add most to it are the
 * likeliest to be, each divided by its chance.
 */
export function sampledHessian(
  matrix: DesignMatrix,
  distances: Float32Array,
  { curvatures }: Evaluation,
): Float64Array {
  let total = 0;
  for (let row = 0; row < matrix.rows; row++) total += curvatures[row] * distances[row];
  const size = sampleSize(matrix);
  const rate = matrix.rows <= size ? Infinity : size / total;
  const random = new Random(0);
  const rows: number[] = [];
  const amounts: number[] = [];
  for (let row = 0; row < matrix.rows; row++) {
    const chance = Math.min(1, rate * curvatures[row] * distances[row]);
    if (!(random.next() < chance)) continue;
    rows.push(row);
    amounts.push(curvatures[row] / chance);
  }
  return weightedGram(matrix, Uint32Array.from(rows), Float64Array.from(amounts));
}

/** A step of the weights, and the change that it made to the gradient. */
export interface Secant {
  step: Float64Array;
  change: Float64Array;
}

export function secantOf(from: Evaluation, to: Evaluation): Secant {
  return {
    step: to.weights.map((weight, at) => weight - from.weights[at]),
    change: to.gradient.map((slope, at) => slope - from.gradient[at]),
  };
}

/** The BFGS update: makes the Hessian agree with how the gradient really changed over a step. */
export function correctHessian(hessian: Float64Array, { step, change }: Secant): void {
  const size = step.length;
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

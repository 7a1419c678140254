import { readRow, type DesignMatrix } from '../../features/design-matrix';
import type { DenseProblem } from '../dense-problem';

export type Loss = 'logistic' | 'squaredHinge';

/** The loss at some weights: one for each column of the matrix, and last the intercept. */
export interface Evaluation {
  weights: Float64Array;
  loss: number;
  gradient: Float64Array;
  /** For each row, its score and the first two derivatives of its weighted loss by that score. */
  scores: Float64Array;
  slopes: Float64Array;
  curvatures: Float64Array;
}

export function emptyEvaluation({ rows, width }: DesignMatrix): Evaluation {
  const [weights, gradient] = [new Float64Array(width + 1), new Float64Array(width + 1)];
  const [scores, slopes, curvatures] = [new Float64Array(rows), new Float64Array(rows), new Float64Array(rows)];
  return { weights, loss: 0, gradient, scores, slopes, curvatures };
}

/** Fills in the rest of an evaluation from its weights, in one pass over the matrix. */
export function evaluate({ matrix, labels, classWeights }: DenseProblem, kind: Loss, into: Evaluation): void {
  const { rows, numbers, width, dense, starts, flags } = matrix;
  const { weights, gradient, scores, slopes, curvatures } = into;
  const logistic = kind === 'logistic';
  gradient.fill(0);
  let loss = 0;
  for (let row = 0; row < rows; row++) {
    const first = row * numbers;
    const firstFlag = starts[row];
    const lastFlag = starts[row + 1];
    let score = weights[width];
    for (let at = 0; at < numbers; at++) score += weights[at] * dense[first + at];
    for (let at = firstFlag; at < lastFlag; at++) score += weights[flags[at]];

    const weight = classWeights[labels[row]];
    const sign = 2 * labels[row] - 1;
    const margin = sign * score;
    let slope: number;
    if (logistic) {
      const odds = Math.exp(-Math.abs(margin));
      const wrong = (margin > 0 ? odds : 1) / (1 + odds);
      loss += weight * (Math.log(1 + odds) - (margin > 0 ? 0 : margin));
      slope = -sign * weight * wrong;
      curvatures[row] = weight * wrong * (1 - wrong);
    } else {
      const shortfall = margin < 1 ? 1 - margin : 0;
      loss += weight * shortfall * shortfall;
      slope = -2 * sign * weight * shortfall;
      curvatures[row] = shortfall > 0 ? 2 * weight : 0;
    }
    scores[row] = score;
    slopes[row] = slope;
    if (slope === 0) continue;

    for (let at = 0; at < numbers; at++) gradient[at] += slope * dense[first + at];
    for (let at = firstFlag; at < lastFlag; at++) gradient[flags[at]] += slope;
    gradient[width] += slope;
  }
  into.loss = loss;
}

/** The sum over `rows` of `amounts[i] · x·xᵀ`, where x is the row and a final 1. */
export function weightedGram(matrix: DesignMatrix, rows: Uint32Array, amounts: Float64Array): Float64Array {
  const size = matrix.width + 1;
  const { numbers } = matrix;
  const gram = new Float64Array(size * size);
  const columns = new Int32Array(size);
  const values = new Float64Array(size);
  for (let at = 0; at < rows.length; at++) {
    const amount = amounts[at];
    if (amount === 0) continue;
    const count = readRowWithIntercept(matrix, rows[at], columns, values);
    for (let first = 0; first < count; first++) {
      const start = columns[first] * size;
      const factor = amount * values[first];
      const denseEnd = first < numbers ? first + 1 : numbers;
      for (let second = 0; second < denseEnd; second++) gram[start + second] += factor * values[second];
      for (let second = numbers; second <= first; second++) gram[start + columns[second]] += factor;
    }
  }
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < row; column++) {
      gram[column * size + row] = gram[row * size + column] += gram[column * size + row];
    }
  }
  return gram;
}

/** `xᵀ·symmetric·x` for each of `rows`, with x as above. */
export function quadraticForms(matrix: DesignMatrix, rows: Uint32Array, symmetric: Float64Array): Float64Array {
  const size = matrix.width + 1;
  const forms = new Float64Array(rows.length);
  const columns = new Int32Array(size);
  const values = new Float64Array(size);
  for (let at = 0; at < rows.length; at++) {
    const count = readRowWithIntercept(matrix, rows[at], columns, values);
    let form = 0;
    for (let first = 0; first < count; first++) {
      const start = columns[first] * size;
      let sum = 0;
      for (let second = 0; second < first; second++) sum += symmetric[start + columns[second]] * values[second];
      form += values[first] * (2 * sum + symmetric[start + columns[first]] * values[first]);
    }
    forms[at] = form;
  }
  return forms;
}

function readRowWithIntercept(matrix: DesignMatrix, row: number, columns: Int32Array, values: Float64Array): number {
  const count = readRow(matrix, row, columns, values);
  columns[count] = matrix.width;
  values[count] = 1;
  return count + 1;
}

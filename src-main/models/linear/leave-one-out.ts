import type { DesignMatrix } from '../../features/design-matrix';
import { allRows } from '../../features/distribution';
import { cholesky, inverseEntry, invertFactor } from './cholesky';
import { quadraticForms, weightedGram, type Evaluation } from './kernels';
import { withRidge, type Penalty } from './penalty';

/** With this many rows for each weight, no row has much say, and all can be given the average. */
const ROWS_PER_WEIGHT = 200;

/** Each row's score had it been left out, to one Newton step (Rad and Maleki's approximate leave-one-out). */
export function leaveOneOut(matrix: DesignMatrix, solution: Evaluation, penalty: Penalty): Float64Array {
  const { weights, scores, slopes, curvatures } = solution;
  const leverages =
    matrix.rows > ROWS_PER_WEIGHT * weights.length
      ? averageLeverages(solution)
      : exactLeverages(matrix, solution, penalty);
  const heldOut = new Float64Array(matrix.rows);
  for (let row = 0; row < matrix.rows; row++) {
    heldOut[row] = scores[row] + (slopes[row] * leverages[row]) / Math.max(1 - curvatures[row] * leverages[row], 0.05);
  }
  return heldOut;
}

function averageLeverages({ weights, curvatures }: Evaluation): Float64Array {
  let total = weights.length;
  for (let row = 0; row < curvatures.length; row++) total += curvatures[row];
  return new Float64Array(curvatures.length).fill(weights.length / total);
}

function exactLeverages(matrix: DesignMatrix, { weights, curvatures }: Evaluation, { l1, l2 }: Penalty): Float64Array {
  const size = weights.length;
  const rows = allRows(matrix.rows);
  const hessian = withRidge(weightedGram(matrix, rows, curvatures), size, l2 + 1e-6);
  // A weight that L1 holds at 0 does not move when a row goes.
  for (let at = 0; at < size - 1; at++) if (l1 > 0 && weights[at] === 0) hessian[at * size + at] += 1e12;
  const inverseFactor = invertFactor(cholesky(hessian, size), size);
  const inverse = new Float64Array(size * size);
  for (let row = 0; row < size; row++) {
    for (let column = 0; column <= row; column++) {
      inverse[row * size + column] = inverse[column * size + row] = inverseEntry(inverseFactor, size, row, column);
    }
  }
  return quadraticForms(matrix, rows, inverse);
}

import { columnsOf, type Design } from '../../features/design';
import { readRow, type DesignMatrix } from '../../features/design-matrix';
import { allRows } from '../../features/distribution';
import { Random } from '../../features/random';
import type { Explanation } from '../family';
import type { Network } from './network';

/** Each order is also walked backwards, which makes the result exact for effects of one or two features. */
const ORDERS = 4;

/**
 * Shapley values against the average row (`means`), from a few orders in which the features take their real values.
 * The orders are fixed, so a row gets the same reasons alone and in a batch; each walk ends at the row, so they add up.
 */
export function sampledShapley(
  network: Network,
  weights: Float64Array,
  { design, means }: { design: Design; means: number[] },
  matrix: DesignMatrix,
): Explanation {
  const count = design.encodings.length;
  const { stateSize } = network;
  const featureOf = new Int32Array(design.width);
  const averages = design.encodings.map((encoding, feature) => {
    const average = new Float64Array(stateSize);
    for (const column of columnsOf(encoding)) {
      featureOf[column] = feature;
      network.addColumns(
        weights,
        { columns: Int32Array.of(column), values: Float64Array.of(means[column]) },
        0,
        1,
        average,
      );
    }
    return average;
  });
  const baseline = new Float64Array(stateSize).map((_, at) => averages.reduce((sum, average) => sum + average[at], 0));
  const base = network.scoreOf(weights, baseline);
  const negated = averages.map((average) => average.map((value) => -value));

  const random = new Random(0);
  const orders = Array.from({ length: ORDERS }, () => random.shuffle(allRows(count)));
  const walks = orders.flatMap((order) => [order, order.toReversed()]);
  const contributions = new Float64Array(matrix.rows * count);
  const changes = averages.map(() => new Float64Array(stateSize));
  const state = new Float64Array(stateSize);
  const real = { columns: new Int32Array(matrix.mostInARow), values: new Float64Array(matrix.mostInARow) };

  for (let row = 0; row < matrix.rows; row++) {
    for (let feature = 0; feature < count; feature++) changes[feature].set(negated[feature]);
    const filled = readRow(matrix, row, real.columns, real.values);
    for (let at = 0; at < filled; at++)
      network.addColumns(weights, real, at, at + 1, changes[featureOf[real.columns[at]]]);
    for (const walk of walks) {
      state.set(baseline);
      let before = base;
      for (let step = 0; step < count; step++) {
        const change = changes[walk[step]];
        for (let at = 0; at < stateSize; at++) state[at] += change[at];
        const after = network.scoreOf(weights, state);
        contributions[row * count + walk[step]] += (after - before) / walks.length;
        before = after;
      }
    }
  }
  return { base, contributions };
}

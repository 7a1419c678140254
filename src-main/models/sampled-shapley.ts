import { allRows } from '../features/distribution';
import type { FeatureTable } from '../features/feature-table';
import { Random } from '../features/random';
import type { Explanation } from './family';

/** Each order is also walked backwards, which makes the result exact for effects of one or two features. */
const ORDERS = 2;

/**
 * Shapley values against one baseline row, from a few orders in which the features take their real values. The orders
 * are fixed, so a row gets the same reasons alone and in a batch; and each walk ends at the row, so they add up.
 */
export function sampledShapley(
  score: (table: FeatureTable) => Float64Array,
  baseline: number[],
  features: FeatureTable,
  rows: Uint32Array,
): Explanation {
  const count = features.columns.length;
  const tableOf = (size: number): FeatureTable => ({
    rows: size,
    columns: features.columns.map((column, at) => ({ ...column, values: new Float64Array(size).fill(baseline[at]) })),
  });
  const [base] = score(tableOf(1));
  const real = features.columns.map(({ values }) => Float64Array.from(rows, (row) => values[row]));
  const contributions = new Float64Array(rows.length * count);
  const random = new Random(0);
  const orders = Array.from({ length: ORDERS }, () => random.shuffle(allRows(count)));

  for (const order of orders.flatMap((forwards) => [forwards, forwards.toReversed()])) {
    const table = tableOf(rows.length);
    let before: Float64Array = new Float64Array(rows.length).fill(base);
    for (const feature of order) {
      table.columns[feature].values = real[feature];
      const after = score(table);
      for (let at = 0; at < rows.length; at++) contributions[at * count + feature] += (after[at] - before[at]) / (2 * ORDERS);
      before = after;
    }
  }
  return { base, contributions };
}

import type { FeatureTable } from '../../features/feature-table';
import { LEAF, type Ensemble, type Tree } from './tree';

const BATCH = 4096;

/**
 * Sends rows through each tree a batch at a time, parting the batch at every split. Unlike walking a row at a time,
 * this has no branch that depends on the data, and it is several times as fast.
 */
export function predictEnsemble(
  { base, scale, trees }: Ensemble,
  features: FeatureTable,
  rows: Uint32Array,
): Float64Array {
  const scores = new Float64Array(rows.length);
  const size = Math.min(BATCH, rows.length);
  const columns = features.columns.map(() => new Float64Array(size));
  const inOrder = Int32Array.from({ length: size }, (_, at) => at);
  // A split reads one list and writes the other: its left rows from the front, and its right rows from the back.
  const lists = [new Int32Array(size), new Int32Array(size)];
  let sums = scores;

  function send(tree: Tree, node: number, from: Int32Array, start: number, end: number): void {
    if (tree.feature[node] === LEAF) return addValue(sums, from, start, end, tree.value[node]);
    const to = from === lists[0] ? lists[1] : lists[0];
    const values = columns[tree.feature[node]];
    const rule = tree.rule[node];
    const middle = Array.isArray(rule)
      ? partCategories(values, rule, tree.missingLeft[node], from, to, start, end)
      : partNumbers(values, rule ?? Infinity, tree.missingLeft[node], from, to, start, end);
    if (start < middle) send(tree, tree.left[node], to, start, middle);
    if (middle < end) send(tree, tree.left[node] + 1, to, middle, end);
  }

  for (let first = 0; first < rows.length; first += BATCH) {
    const count = Math.min(BATCH, rows.length - first);
    features.columns.forEach(({ values }, feature) => {
      const column = columns[feature];
      for (let at = 0; at < count; at++) column[at] = values[rows[first + at]];
    });
    sums = scores.subarray(first, first + count);
    for (const tree of trees) send(tree, 0, inOrder, 0, count);
  }
  for (let at = 0; at < scores.length; at++) scores[at] = base + scale * scores[at];
  return scores;
}

function addValue(sums: Float64Array, list: Int32Array, start: number, end: number, value: number): void {
  for (let at = start; at < end; at++) sums[list[at]] += value;
}

function partNumbers(
  values: Float64Array,
  threshold: number,
  missingLeft: number,
  from: Int32Array,
  to: Int32Array,
  start: number,
  end: number,
): number {
  let left = start;
  let right = end - 1;
  for (let at = start; at < end; at++) {
    const row = from[at];
    // Both comparisons are false for a missing value.
    const step = missingLeft ? 1 - +(values[row] > threshold) : +(values[row] <= threshold);
    to[left] = to[right] = row;
    left += step;
    right += step - 1;
  }
  return left;
}

const isListed = new Uint8Array(256);

function partCategories(
  values: Float64Array,
  places: number[],
  missingLeft: number,
  from: Int32Array,
  to: Int32Array,
  start: number,
  end: number,
): number {
  isListed[0] = missingLeft;
  for (const place of places) isListed[place + 1] = 1;
  let left = start;
  let right = end - 1;
  for (let at = start; at < end; at++) {
    const row = from[at];
    // NaN becomes 0.
    const step = isListed[(values[row] + 1) & 255];
    to[left] = to[right] = row;
    left += step;
    right += step - 1;
  }
  for (const place of places) isListed[place + 1] = 0;
  return left;
}

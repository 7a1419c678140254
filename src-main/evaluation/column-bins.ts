import type { FeatureColumn } from '../features/feature-table';

/** Loans by label: `[good, bad]`. */
export type Counts = [number, number];

export interface ColumnBins {
  /** For numbers, the highest value in each bin but the last. */
  edges: number[];
  /** In the order of the numbers, or one for each category. */
  bins: Counts[];
  missing: Counts;
}

const BINS = 20;
const ROWS_FOR_EDGES = 2000;

/** Quantiles, with a bin of its own for any value that fills one, such as the 0 of an amount. */
function edgesOf(values: Float64Array, rows: Uint32Array): number[] {
  const step = Math.max(1, rows.length / ROWS_FOR_EDGES);
  const picked = [];
  for (let at = 0; at < rows.length; at += step) {
    const value = values[rows[Math.floor(at)]];
    if (!Number.isNaN(value)) picked.push(value);
  }
  const sorted = Float64Array.from(picked).sort();
  const size = sorted.length / BINS;
  const edges: number[] = [];
  for (let start = 0, end = 0, binStart = 0; start < sorted.length; start = end) {
    while (end < sorted.length && sorted[end] === sorted[start]) end++;
    if (start > binStart && end - start >= size) edges.push(sorted[start - 1]);
    if (end - binStart < size) continue;
    edges.push(sorted[start]);
    binStart = end;
  }
  return edges;
}

export function binColumn({ values, categories }: FeatureColumn, labels: Uint8Array, rows: Uint32Array): ColumnBins {
  const edges = categories > 0 ? [] : edgesOf(values, rows);
  const count = categories || edges.length + 1;
  const limits = new Float64Array(64).fill(Infinity);
  limits.set(edges);
  const tally = new Uint32Array(2 * count + 2);
  for (let at = 0; at < rows.length; at++) {
    const value = values[rows[at]];
    let bin = 0;
    if (Number.isNaN(value)) bin = count;
    else if (categories > 0) bin = value;
    else for (let half = 32; half > 0; half >>= 1) bin += half * +(limits[bin + half - 1] < value);
    tally[2 * bin + labels[rows[at]]]++;
  }
  const countsOf = (bin: number): Counts => [tally[2 * bin], tally[2 * bin + 1]];
  return { edges, bins: Array.from({ length: count }, (_, bin) => countsOf(bin)), missing: countsOf(count) };
}

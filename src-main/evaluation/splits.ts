import { Random } from '../features/random';

/** Both ascending. */
export interface Fold {
  training: Uint32Array;
  test: Uint32Array;
}

interface Rows {
  rows: Uint32Array;
  labels: Uint8Array;
  seed: number;
  /** For each row of the table, its group's number, from 0 and below the number of rows. A group is never divided. */
  groups?: Int32Array;
}

/** Its own stream, so that a learner given the same seed draws other numbers. */
const SPLIT_STREAM = 0x5b117;

/** `rows.filter`, several times faster. */
export function rowsWhere(rows: Uint32Array, keep: (row: number) => boolean): Uint32Array {
  const kept = new Uint32Array(rows.length);
  let count = 0;
  for (let at = 0; at < rows.length; at++) if (keep(rows[at])) kept[count++] = rows[at];
  return count === rows.length ? rows : kept.slice(0, count);
}

export function countBad(rows: Uint32Array, labels: Uint8Array): number {
  let bad = 0;
  for (let at = 0; at < rows.length; at++) bad += labels[rows[at]];
  return bad;
}

/** Deals shuffled groups (or single rows), each to the part furthest behind its share of the group's classes. */
function deal({ rows, labels, seed, groups }: Rows, shares: number[]): Uint8Array {
  const sizes = [new Uint32Array(labels.length), new Uint32Array(labels.length)];
  const units = new Uint32Array(rows.length);
  let unitCount = 0;
  for (const row of rows) {
    const unit = groups ? groups[row] : row;
    if (sizes[0][unit] + sizes[1][unit] === 0) units[unitCount++] = unit;
    sizes[labels[row]][unit]++;
  }
  const order = new Random(seed, SPLIT_STREAM).shuffle(units.subarray(0, unitCount));
  // Large groups go first, so that small ones can even out the parts.
  if (groups) order.sort((a, b) => sizes[0][b] + sizes[1][b] - sizes[0][a] - sizes[1][a]);

  const held = [new Float64Array(shares.length), new Float64Array(shares.length)];
  const partOfUnit = new Uint8Array(labels.length);
  for (const unit of order) {
    const label = sizes[1][unit] > 0 ? 1 : 0;
    const half = sizes[label][unit] / 2;
    let best = 0;
    for (let part = 1; part < shares.length; part++) {
      if ((held[label][part] + half) / shares[part] < (held[label][best] + half) / shares[best]) best = part;
    }
    partOfUnit[unit] = best;
    held[0][best] += sizes[0][unit];
    held[1][best] += sizes[1][unit];
  }
  return groups ? Uint8Array.from(groups, (group) => partOfUnit[group]) : partOfUnit;
}

function foldOf(rows: Uint32Array, isTest: (row: number) => boolean): Fold {
  return { training: rowsWhere(rows, (row) => !isTest(row)), test: rowsWhere(rows, isTest) };
}

/** Each side gets its share of either class. */
export function stratifiedSplit(input: Rows, trainShare: number): Fold {
  const parts = deal(input, [trainShare, 1 - trainShare]);
  return foldOf(input.rows, (row) => parts[row] === 1);
}

export function stratifiedFolds(input: Rows, count: number): Fold[] {
  const parts = deal(input, new Array<number>(count).fill(1 / count));
  return Array.from({ length: count }, (_, fold) => foldOf(input.rows, (row) => parts[row] === fold));
}

/**
 * Tests on the latest rows. The cut falls between two dates, as near to the share as they allow; there is none when
 * all the dates are equal. No row of `rows` may lack a date.
 */
export function timeSplit(
  rows: Uint32Array,
  times: Float64Array,
  trainShare: number,
): (Fold & { testFrom: number }) | undefined {
  const sorted = Float64Array.from(rows, (row) => times[row]).sort();
  const wanted = trainShare * rows.length;
  let cut = Infinity;
  for (let at = 1; at < sorted.length; at++) {
    if (sorted[at] !== sorted[at - 1] && Math.abs(at - wanted) < Math.abs(cut - wanted)) cut = at;
  }
  if (cut === Infinity) return undefined;
  return { ...foldOf(rows, (row) => times[row] >= sorted[cut]), testFrom: sorted[cut] };
}

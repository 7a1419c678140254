/** The number with the fewest digits in the middle half between two values, so that a rule reads well and is no one's data. */
function cutBetween(low: number, high: number): number {
  if (low === -Infinity) return -Number.MAX_VALUE;
  if (high === Infinity) return low;
  const middle = low / 2 + high / 2;
  const reach = high / 4 - low / 4;
  if (Math.abs(middle) < reach) return 0;
  for (let digits = 1; digits <= 15; digits++) {
    const cut = Number(middle.toPrecision(digits));
    if (Math.abs(cut - middle) < reach && cut >= low && cut < high) return cut;
  }
  return low;
}

/**
 * The ascending cuts that make at most `maxBins` bins of sorted values: one for each distinct value when they are
 * few, else bins of about equal size, where a value that would fill a bin gets one to itself.
 */
export function findEdges(sorted: Float64Array, maxBins: number): number[] {
  const ends: number[] = [];
  for (let at = 1; at <= sorted.length; at++) if (sorted[at] !== sorted[at - 1]) ends.push(at);
  const cutAt = (end: number): number => cutBetween(sorted[end - 1], sorted[end]);
  if (ends.length <= maxBins) return ends.slice(0, -1).map(cutAt);

  const sizeOf = (run: number): number => ends[run] - (run ? ends[run - 1] : 0);
  const isCommon = (run: number): boolean => sizeOf(run) * maxBins >= sorted.length;
  let rowsLeft = sorted.length;
  let binsLeft = maxBins;
  for (let run = 0; run < ends.length; run++) {
    if (!isCommon(run)) continue;
    rowsLeft -= sizeOf(run);
    binsLeft--;
  }

  const edges: number[] = [];
  let filled = 0;
  for (let run = 0; run < ends.length - 1 && edges.length < maxBins - 1; run++) {
    if (!isCommon(run)) {
      filled += sizeOf(run);
      if (filled * binsLeft < rowsLeft && !isCommon(run + 1)) continue;
      rowsLeft -= filled;
      binsLeft--;
      filled = 0;
    }
    edges.push(cutAt(ends[run]));
  }
  return edges;
}

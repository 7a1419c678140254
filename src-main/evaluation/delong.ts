import { aucOfGroups } from './metrics';
import { twoSidedP, Z_95 } from './normal';
import { groupScores, type ScoreGroups } from './score-groups';

// DeLong, DeLong and Clarke-Pearson (1988). A loan's placement is the share of the other class that it is rightly
// ranked against, ties counting half. The AUC is the mean placement of either class.

function placements({ bad, good, totalBad, totalGood }: ScoreGroups): { ofBad: Float64Array; ofGood: Float64Array } {
  const [ofBad, ofGood] = [new Float64Array(bad.length), new Float64Array(bad.length)];
  for (let group = 0, badAbove = 0, goodAbove = 0; group < bad.length; group++) {
    ofBad[group] = 1 - (goodAbove + good[group] / 2) / totalGood;
    ofGood[group] = (badAbove + bad[group] / 2) / totalBad;
    badAbove += bad[group];
    goodAbove += good[group];
  }
  return { ofBad, ofGood };
}

const varianceOfMean = (squares: number, count: number): number => squares / (count - 1) / count;

/** NaN with fewer than two loans of a class. */
export function aucVariance(groups: ScoreGroups): number {
  const area = aucOfGroups(groups);
  const { ofBad, ofGood } = placements(groups);
  let [badSquares, goodSquares] = [0, 0];
  for (let group = 0; group < ofBad.length; group++) {
    badSquares += groups.bad[group] * (ofBad[group] - area) ** 2;
    goodSquares += groups.good[group] * (ofGood[group] - area) ** 2;
  }
  if (groups.totalBad < 2 || groups.totalGood < 2) return NaN;
  return varianceOfMean(badSquares, groups.totalBad) + varianceOfMean(goodSquares, groups.totalGood);
}

/** The AUC with its 95% interval; of several folds, their mean, taking the folds as independent. */
export function aucInterval(...folds: ScoreGroups[]): { auc: number; aucLow: number; aucHigh: number } {
  const auc = folds.reduce((sum, fold) => sum + aucOfGroups(fold), 0) / folds.length;
  const margin = (Z_95 * Math.sqrt(folds.reduce((sum, fold) => sum + aucVariance(fold), 0))) / folds.length;
  if (Number.isNaN(margin)) return { auc, aucLow: 0, aucHigh: 1 };
  return { auc, aucLow: Math.max(0, auc - margin), aucHigh: Math.min(1, auc + margin) };
}

function placementOfEachRow(labels: ArrayLike<number>, scores: ArrayLike<number>): Float64Array {
  const groups = groupScores(labels, scores);
  const { ofBad, ofGood } = placements(groups);
  const result = new Float64Array(scores.length);
  for (let row = 0; row < result.length; row++) {
    const score = scores[row];
    let low = 0;
    for (let high = groups.scores.length - 1; low < high;) {
      const middle = (low + high) >>> 1;
      if (groups.scores[middle] > score) low = middle + 1;
      else high = middle;
    }
    result[row] = labels[row] ? ofBad[low] : ofGood[low];
  }
  return result;
}

interface PairedScores {
  labels: ArrayLike<number>;
  first: ArrayLike<number>;
  second: ArrayLike<number>;
}

function pairedDifference({ labels, first, second }: PairedScores): { difference: number; variance: number } {
  const gaps = placementOfEachRow(labels, first);
  const others = placementOfEachRow(labels, second);
  const [counts, sums, squares] = [new Float64Array(2), new Float64Array(2), new Float64Array(2)];
  for (let row = 0; row < gaps.length; row++) {
    gaps[row] -= others[row];
    counts[labels[row]]++;
    sums[labels[row]] += gaps[row];
  }
  const difference = sums[1] / counts[1];
  for (let row = 0; row < gaps.length; row++) squares[labels[row]] += (gaps[row] - difference) ** 2;
  if (counts[0] < 2 || counts[1] < 2) return { difference, variance: NaN };
  return { difference, variance: varianceOfMean(squares[0], counts[0]) + varianceOfMean(squares[1], counts[1]) };
}

/** Whether two models' AUCs on the same rows differ: the first's lead, and its two-sided p-value. */
export function pairedTest(...folds: PairedScores[]): { difference: number; pValue: number } {
  const parts = folds.map(pairedDifference);
  const total = parts.reduce((sum, { difference }) => sum + difference, 0);
  const error = Math.sqrt(parts.reduce((sum, { variance }) => sum + variance, 0));
  return { difference: total / parts.length, pValue: total === 0 ? 1 : twoSidedP(total / error) };
}

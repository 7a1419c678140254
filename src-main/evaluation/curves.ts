import type { Curves } from '../api/judgement';
import type { ScoreGroups } from './score-groups';

/** A point is kept whenever the ROC curve has moved this far, so no dropped point is further from the line drawn. */
const RANKING_STEP = 1 / 100;
const CALIBRATION_BANDS = 10;
const DISTRIBUTION_BANDS = 50;

function ranking({ bad, good, totalBad, totalGood }: ScoreGroups): Curves['ranking'] {
  const points = { bad: [0], good: [0] };
  const step = (group: number): number => bad[group] / totalBad + good[group] / totalGood;
  for (let group = 0, badSoFar = 0, goodSoFar = 0, moved = 0; group < bad.length; group++) {
    badSoFar += bad[group];
    goodSoFar += good[group];
    moved += step(group);
    if (group < bad.length - 1 && moved < RANKING_STEP && step(group + 1) < RANKING_STEP) continue;
    points.bad.push(badSoFar);
    points.good.push(goodSoFar);
    moved = 0;
  }
  return points;
}

/** Equal scores stay in one band, so there may be fewer than ten. */
function calibration({ scores, bad, good, totalBad, totalGood }: ScoreGroups): Curves['calibration'] {
  const bands: Curves['calibration'] = [];
  const bandOf = (loans: number): number => Math.floor((loans * CALIBRATION_BANDS) / (totalBad + totalGood));
  for (let group = scores.length - 1, before = 0, loans = 0, expected = 0, defaults = 0; group >= 0; group--) {
    loans += bad[group] + good[group];
    expected += (bad[group] + good[group]) * scores[group];
    defaults += bad[group];
    if (group > 0 && bandOf(before + loans) === bandOf(before)) continue;
    bands.push({ loans, predicted: expected / loans, observed: defaults / loans });
    before += loans;
    loans = expected = defaults = 0;
  }
  return bands;
}

function distribution({ scores, bad, good }: ScoreGroups): Curves['distribution'] {
  const empty = (): number[] => new Array<number>(DISTRIBUTION_BANDS).fill(0);
  const counts = { bad: empty(), good: empty() };
  for (let group = 0; group < scores.length; group++) {
    const band = Math.min(Math.floor(scores[group] * DISTRIBUTION_BANDS), DISTRIBUTION_BANDS - 1);
    counts.bad[band] += bad[group];
    counts.good[band] += good[group];
  }
  return counts;
}

/** A few hundred numbers, however many loans there are. The scores are probabilities. */
export function curvesOf(groups: ScoreGroups): Curves {
  return { ranking: ranking(groups), calibration: calibration(groups), distribution: distribution(groups) };
}

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { curvesOf } from './curves';
import { aucInterval, aucVariance, pairedTest } from './delong';
import { judge } from './judge';
import { auc, bestCutOff, logLoss } from './metrics';
import { twoSidedP } from './normal';
import { groupCounts, groupScores } from './score-groups';

const labels = [1, 0, 1, 1, 0, 0, 1, 0, 0, 0, 1, 0, 0, 1, 0, 0];
const scores = [0.9, 0.9, 0.8, 0.7, 0.7, 0.7, 0.55, 0.5, 0.4, 0.3, 0.3, 0.3, 0.2, 0.1, 0.1, 0];

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const covariance = (a, b) => mean(a.map((x, i) => (x - mean(a)) * (b[i] - mean(b)))) * (a.length / (a.length - 1));

/** DeLong's definitions, pair by pair. */
function direct(y, x) {
  const [bad, good] = [x.filter((_, i) => y[i]), x.filter((_, i) => !y[i])];
  const wins = (b, g) => (b > g ? 1 : b === g ? 0.5 : 0);
  return {
    bad: bad.map((b) => mean(good.map((g) => wins(b, g)))),
    good: good.map((g) => mean(bad.map((b) => wins(b, g)))),
  };
}
const aucCovariance = (a, b) => covariance(a.bad, b.bad) / a.bad.length + covariance(a.good, b.good) / a.good.length;

const tiedScore = fc.integer({ min: 0, max: 8 }).map((eighths) => eighths / 8);
const tables = fc
  .array(fc.tuple(fc.integer({ min: 0, max: 1 }), tiedScore, tiedScore), { minLength: 4, maxLength: 50, size: 'max' })
  .map((rows) => ({
    y: rows.map(([label], i) => (i < 4 ? i % 2 : label)),
    first: rows.map((row) => row[1]),
    second: rows.map((row) => row[2]),
  }));
const check = (property) => fc.assert(fc.property(tables, property), { seed: 5 });

test('every metric matches scikit-learn 1.9 and SciPy, with ties and a score on the cut-off', () => {
  const { metrics, confusion } = judge([{ groups: groupScores(labels, scores), cutOff: 0.55 }]);
  const expected = {
    auc: 0.65,
    gini: 0.3,
    averagePrecision: 0.5091269841269841,
    brier: 0.25453125,
    logLoss: 0.7341207106129828,
    ks: 0.36666666666666664,
    accuracy: 0.6875,
    baselineAccuracy: 10 / 16,
    precision: 0.5714285714285714,
    recall: 0.6666666666666666,
    f1: 0.6153846153846154,
  };
  for (const [name, value] of Object.entries(expected)) expect(metrics[name], name).toBeCloseTo(value, 12);
  expect(confusion).toEqual({ trueNegatives: 7, falsePositives: 3, falseNegatives: 2, truePositives: 4 });
  expect(logLoss(groupScores([1, 0], [0, 0]))).toBeCloseTo(18.021826694558577, 12);
});

test('flagging nobody gives a precision of 0, not NaN', () => {
  const { metrics } = judge([{ groups: groupScores(labels, scores), cutOff: 1 }]);
  expect(metrics).toMatchObject({ precision: 0, recall: 0, f1: 0, accuracy: metrics.baselineAccuracy });
});

test('p-values match SciPy on both sides of the change of method', () => {
  const expected = [
    [0.3, 0.7641771556220948],
    [-1.96, 0.04999579029644087],
    [2.999, 0.0027086730674542115],
    [3.001, 0.0026909456501699306],
    [8, 1.244192114854348e-15],
  ];
  for (const [z, p] of expected) expect(twoSidedP(z) / p).toBeCloseTo(1, 10);
});

test('the AUC, its variance and the paired test equal a count over all pairs', () => {
  check(({ y, first, second }) => {
    const [a, b] = [direct(y, first), direct(y, second)];
    expect(auc(y, first)).toBeCloseTo(mean(a.bad), 12);
    expect(aucVariance(groupScores(y, first))).toBeCloseTo(aucCovariance(a, a), 12);

    const { difference, pValue } = pairedTest({ labels: y, first, second });
    const variance = aucCovariance(a, a) + aucCovariance(b, b) - 2 * aucCovariance(a, b);
    expect(difference).toBeCloseTo(mean(a.bad) - mean(b.bad), 12);
    if (variance > 1e-9) expect(pValue).toBeCloseTo(twoSidedP(difference / Math.sqrt(variance)), 9);
  });
  expect(pairedTest({ labels, first: scores, second: scores })).toEqual({ difference: 0, pValue: 1 });
});

test('the interval is 1.96 standard errors wide, and four equal folds halve it', () => {
  const groups = groupScores(labels, scores);
  const error = Math.sqrt(aucCovariance(direct(labels, scores), direct(labels, scores)));
  expect(aucInterval(groups).aucLow).toBeCloseTo(0.65 - 1.959964 * error, 6);
  expect(aucInterval(groups, groups, groups, groups).aucHigh).toBeCloseTo(0.65 + (1.959964 * error) / 2, 6);
});

test('counts by score are judged as the rows are', () => {
  const counts = scores.map((score, i) => ({ score, bad: labels[i], good: 1 - labels[i] })).reverse();
  expect(groupCounts([...counts, { score: 0.6, bad: 0, good: 0 }])).toEqual(groupScores(labels, scores));
});

test('no cut-off has a better F1 than the one chosen', () => {
  check(({ y, first }) => {
    const f1 = (cutOff) =>
      (2 * y.filter((label, i) => label && first[i] >= cutOff).length) /
      (y.filter(Boolean).length + first.filter((score) => score >= cutOff).length);
    expect(f1(bestCutOff(groupScores(y, first), 'f1'))).toBeCloseTo(Math.max(...first.map(f1)), 12);
  });
});

test('curves count every loan once, and enclose the AUC', () => {
  check(({ y, first }) => {
    const { ranking, calibration, distribution } = curvesOf(groupScores(y, first));
    const [bad, good] = [y.filter(Boolean).length, y.filter((label) => !label).length];
    let area = 0;
    for (let i = 1; i < ranking.bad.length; i++) {
      area += ((ranking.good[i] - ranking.good[i - 1]) * (ranking.bad[i] + ranking.bad[i - 1])) / 2;
    }
    expect(area / bad / good).toBeCloseTo(mean(direct(y, first).bad), 12);
    const total = (field) => calibration.reduce((sum, band) => sum + band.loans * band[field], 0);
    expect(total('observed')).toBeCloseTo(bad, 9);
    expect(total('predicted')).toBeCloseTo(mean(first) * y.length, 9);
    expect(distribution.good.reduce((sum, count) => sum + count)).toBe(good);
  });
});

import { expect, test } from 'vitest';
import { allRows } from '../../features/distribution';
import { fitInputOf, prepare, tableOf, times } from '../../testing/model-data';
import { resolveSettings } from '../settings';
import { bayes } from './bayes';

function scoresOf(table, labels, settings, more) {
  const { features } = prepare(table);
  const { parameters } = bayes.fit(fitInputOf(features, labels, more), resolveSettings(bayes, settings));
  return bayes.predict(parameters, features, allRows(features.rows));
}

test('the score is the log of the prior odds times each column’s smoothed likelihood ratio', () => {
  const table = tableOf(
    ['home', 'text', ['rent', 'rent', 'own', 'rent', 'own', 'own', 'own', null]],
    ['debt', 'number', [9, 8, 1, 7, 6, 2, 3, 4]],
  );
  const scores = scoresOf(table, [1, 1, 0, 0, 0, 0, 0, 0], { bins: 2, smoothing: 4 }, { classWeights: [1, 2] });
  // Four imagined loans are one default and three good ones.
  const ratio = (bad, good) => (bad + 1) / 2 / ((good + 3) / 6);
  expect(scores[0]).toBeCloseTo(Math.log((4 / 6) * ratio(2, 1) * ratio(2, 2)), 12);
  expect(scores[7]).toBeCloseTo(Math.log((4 / 6) * ratio(0, 1) * ratio(0, 4)), 12);
});

test('with normal curves it is scikit-learn’s GaussianNB(var_smoothing=0.01) on the scaled values', () => {
  const [a, b, d] = [
    (row) => ((row * 37) % 101) / 10,
    (row) => ((row * 53) % 47) - 20,
    (row) => ((row * row) % 17) / 4,
  ];
  const labels = times(120, (row) =>
    Number(a(row) / 4 - b(row) / 15 + (row % 3 === 1 ? 1.2 : 0) + ((row * 29) % 13) / 3 > 4.2),
  );
  const table = tableOf(...[a, b, d].map((make, at) => [`x${at}`, 'number', times(120, make)]));
  const scores = scoresOf(table, labels, { numbers: 'gaussian' });
  // Robust scaling pulls in one extreme value, hence two digits.
  [-0.26442, -3.0924, -1.48292].forEach((expected, at) => expect(scores[5 + at]).toBeCloseTo(expected, 2));
});

import { beforeAll, describe, expect, test } from 'vitest';
import { riskBand } from '../api/model';
import { FAMILY_IDS } from '../api/model-family';
import { auc } from '../evaluation/metrics';
import { allRows } from '../features/distribution';
import { fitTo, sampleTable, tableOf, times } from '../testing/model-data';
import { explain } from './explain';
import { modelJson, parseModel } from './model-file';
import { predict } from './predict';
import { familyOf } from './registry';

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const book = sampleTable(7000);
const unseen = allRows(7000).slice(4000);
const QUICK = { mlp: { members: 2 }, fm: { members: 2 }, forest: { trees: 48 }, 'forest-mljs': { trees: 6 } };

describe.each(FAMILY_IDS)('%s', (id) => {
  const settings = QUICK[id];
  const rows = allRows(id === 'forest-mljs' ? 500 : 4000);
  let model, features, probabilities;
  beforeAll(async () => {
    ({ model, features } = await fitTo(id, book, { rows, settings, classWeights: [0.625, 2.5] }));
    probabilities = predict(model, features, unseen);
  });

  test('tracks the sample’s true probabilities, although the classes were weighted', () => {
    const truth = book.truth.slice(4000);
    const error = (guess) => mean(truth.map((probability, at) => (guess(at) - probability) ** 2));
    const rate = mean(truth);
    const explained = 1 - error((at) => probabilities[at]) / error(() => rate);
    expect(explained).toBeGreaterThan({ 'forest-mljs': 0.2, tree: 0.65, bayes: 0.75 }[id] ?? 0.82);
    if (id === 'forest-mljs') return;
    for (const band of 'ABCDE') {
      const gaps = truth.flatMap((probability, at) =>
        riskBand(model, probabilities[at]) === band ? [probabilities[at] - probability] : [],
      );
      expect(gaps.length, band).toBeGreaterThan(200);
      expect(Math.abs(mean(gaps)), band).toBeLessThan(0.04);
    }
  });

  test('ranks as it did before calibration', () => {
    const labels = book.labels.slice(4000);
    expect(auc(labels, probabilities)).toBeCloseTo(
      auc(labels, familyOf(id).predict(model.parameters, features, unseen)),
      6,
    );
  });

  test('scores and explains a row the same alone, in a batch, and after saving', () => {
    const loaded = parseModel(modelJson(model), 'model.json');
    expect(predict(loaded, features, unseen)).toEqual(probabilities);
    expect(predict(loaded, features, unseen.slice(7, 8))[0]).toBe(probabilities[7]);
    const alone = explain(loaded, features, unseen.slice(7, 8)).contributions;
    expect(explain(model, features, unseen.slice(0, 8)).contributions.slice(-alone.length)).toEqual(alone);
  });

  test('gives reasons that add up to the probability, and importance that adds up to 1', () => {
    const { base, contributions } = explain(model, features, unseen.slice(0, 40));
    const count = features.columns.length;
    for (let row = 0; row < 40; row++) {
      const logOdds = base + count * mean(contributions.slice(row * count, (row + 1) * count));
      expect(1 / (1 + Math.exp(-logOdds))).toBeCloseTo(probabilities[row], 8);
    }
    expect(count * mean(model.importance)).toBeCloseTo(1, 8);
  });

  test('repeats from its seed, and never reads a test row’s label', async () => {
    const small = sampleTable(400, 2, ['interest', 'f0', 'industry']);
    const flipped = { ...small, labels: small.labels.map((label, row) => (row % 4 ? label : 1 - label)) };
    const input = { rows: allRows(400).filter((row) => row % 4), settings };
    expect((await fitTo(id, flipped, input)).model).toEqual((await fitTo(id, small, input)).model);
  });

  test.each([
    ['four rows', 4, (row) => row % 2],
    ['one default', 60, (row) => Number(row === 7)],
    ['classes that do not overlap', 200, (row) => Number(row >= 150)],
  ])('gives a model that loads, and probabilities, with %s', async (_name, count, labelOf) => {
    const table = tableOf(
      ['rising', 'number', times(count, (row) => row)],
      ['twin', 'number', times(count, (row) => row)],
      ['huge', 'number', times(count, (row) => [1e308, -1e308, 1e-300, null][row % 4])],
      ['tiny', 'number', times(count, (row) => (row % 3) * 1e-200)],
      ['lone', 'number', times(count, (row) => (row === 1 ? 5 : null))],
    );
    const fitted = await fitTo(id, { ...table, labels: times(count, labelOf) }, { settings });
    const scored = predict(parseModel(modelJson(fitted.model), 'model.json'), fitted.features);
    expect(scored.every((probability) => probability >= 0 && probability <= 1)).toBe(true);
    if (count === 200) expect(auc(times(count, labelOf), scored)).toBeGreaterThan(0.97);
  });
});

test('one class is refused', async () => {
  await expect(fitTo('logistic', { ...book, labels: book.labels.map(() => 0) })).rejects.toThrow('model.oneClass');
});

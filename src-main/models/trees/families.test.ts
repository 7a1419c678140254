import { RandomForestClassifier } from 'ml-random-forest';
import { describe, expect, test } from 'vitest';
import { auc } from '../../evaluation/metrics';
import { allRows } from '../../features/distribution';
import { Random } from '../../features/random';
import { fitOn, leafOf, riskyTable, tableOf } from '../../testing/tree-tables';
import { boosting } from '../boosting/boosting';
import { labelsOf } from '../dense-problem';
import { forestMljs } from '../forest-mljs/forest-mljs';
import { forest } from '../forest/forest';
import { sigmoid } from '../log-odds';
import { tree } from '../tree/tree';
import { LEAF } from './tree';

const training = riskyTable(3000);
const unseen = riskyTable(5000, 2);
const scoresOf = (family, { parameters }, { features }) => family.predict(parameters, features, allRows(features.rows));
const close = (values, digits) => values.map((value) => expect.closeTo(value, digits));
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

function correlation(first, second) {
  const [a, b] = [first, second].map((values) => ((centre) => values.map((value) => value - centre))(mean(values)));
  const product = (x, y) => mean(x.map((value, at) => value * y[at]));
  return product(a, b) / Math.sqrt(product(a, a) * product(b, b));
}

describe('against other libraries', () => {
  // The expected figures come from these rows, made by the same generator in Python.
  let state = 1;
  const draw = (count) => (state = (state * 48271) % 2147483647) % count;
  const cells = Array.from({ length: 400 }, () => {
    const [a, b, c, isMissing] = [draw(20), draw(12), draw(6), draw(5) === 0];
    return [
      a,
      b,
      isMissing ? NaN : c,
      Number(draw(100) < 5 + 2 * a + (b > 7 && c < 3 ? 25 : 0) + (isMissing ? 30 : 0)),
    ];
  });
  const column = (at) => cells.map((row) => row[at]);
  const small = { features: tableOf([0, 1, 2].map(column)), labels: Uint8Array.from(column(3)) };

  test.each([
    [1, [0.291667, 0.0625, 0.291667, 0.453333, 0.291667, 0.862069], [0.529541, 0, 0.470459]],
    [3, [0.552632, 0.166667, 0.552632, 0.713287, 0.552632, 0.949367], [0.561418, 0, 0.438582]],
  ])('the tree equals scikit-learn 1.9.1 when a default weighs %d', async (weight, scores, importance) => {
    const fitted = await fitOn(tree, small, { depth: 3, minLeaf: 10, smoothing: 0 }, { classWeights: [1, weight] });
    expect([...scoresOf(tree, fitted, small).slice(0, 6)]).toEqual(close(scores, 5));
    expect(fitted.importance).toEqual(close(importance, 5));
  });

  test('boosting equals LightGBM 4.7.0', async () => {
    const settings = { trees: 8, leaves: 5, learningRate: 0.3, minLeaf: 1, l2: 2, rowShare: 1, columnShare: 1 };
    const fitted = await fitOn(boosting, small, { ...settings, earlyStopping: false });
    expect([...scoresOf(boosting, fitted, small).slice(0, 8)]).toEqual(
      close([-0.69525, -1.97826, -0.76357, -0.49237, -0.97295, 0.81686, -0.81471, -1.11846], 4),
    );
  });

  const rowsOf = ({ features }) =>
    Array.from(allRows(features.rows), (row) =>
      features.columns.map(({ values }) => (Number.isNaN(values[row]) ? -1 : values[row])),
    );

  test('the forest agrees with ml-random-forest on a small table', async () => {
    const few = riskyTable(300);
    const treeOptions = { maxDepth: 5, minNumSamples: 10 };
    const library = new RandomForestClassifier({
      nEstimators: 60,
      maxFeatures: 4,
      replacement: false,
      noOOB: true,
      treeOptions,
    });
    library.train(rowsOf(few), [...few.labels]);
    const theirs = Float64Array.from(library.predictionValues(rowsOf(unseen)).mean('row'));
    const ours = scoresOf(forest, await fitOn(forest, few, { depth: 5, columnShare: 0.8, smoothing: 0 }), unseen);
    expect(correlation(ours, theirs)).toBeGreaterThan(0.85);
    expect(Math.abs(auc(unseen.labels, ours) - auc(unseen.labels, theirs))).toBeLessThan(0.03);
  });
});

describe.each([
  ['tree', tree, {}, 0.035],
  ['forest', forest, {}, 0.02],
  ['boosting', boosting, {}, 0.015],
  // The library sees neither that a value is missing nor sets of categories, which both carry risk here.
  ['forest-mljs', forestMljs, { trees: 24, rowsPerTree: 200, columnShare: 0.8 }, 0.08],
])('%s', (_, family, settings, shortfall) => {
  test('ranks new rows nearly as well as the true risk does', async () => {
    const fitted = await fitOn(family, training, settings);
    expect(auc(unseen.labels, scoresOf(family, fitted, unseen))).toBeGreaterThan(
      auc(unseen.labels, unseen.truth) - shortfall,
    );
    expect(Math.max(...fitted.importance)).toBe(fitted.importance[0]);
    expect(family.schema(training.features.columns).parse(JSON.parse(JSON.stringify(fitted.parameters)))).toEqual(
      fitted.parameters,
    );
  });

  test('learns nothing from rows outside its training rows', async () => {
    const rows = allRows(600).filter((row) => row % 3 > 0);
    const [first, second] = [riskyTable(600), riskyTable(600, 9)];
    for (const row of rows) {
      second.labels[row] = first.labels[row];
      second.features.columns.forEach(({ values }, at) => (values[row] = first.features.columns[at].values[row]));
    }
    const quick = family === tree ? {} : { trees: 5 };
    expect(await fitOn(family, second, quick, { rows })).toEqual(await fitOn(family, first, quick, { rows }));
  });

  test.each([
    ['two rows', [[1, 2]], [0, 1]],
    [
      'constant and empty columns',
      [Array(30).fill(5), Array(30).fill(NaN)],
      Array.from({ length: 30 }, (_, row) => row % 2),
    ],
    ['one default', [[...Array(50).keys()]], [1, ...Array(49).fill(0)]],
    [
      'extreme values',
      [Array.from({ length: 60 }, (_, row) => [-1e308, 1e308, 5e-324][row % 3])],
      Array.from({ length: 60 }, (_, row) => +(row % 3 === 1)),
    ],
  ])('gives a sound model on %s', async (_, columns, labels) => {
    const table = { features: tableOf(columns), labels: Uint8Array.from(labels) };
    const fitted = await fitOn(family, table, family === tree ? {} : { trees: 20 }, { classWeights: [1, 40] });
    expect(family.schema(table.features.columns).safeParse(fitted.parameters).success).toBe(true);
    expect([...scoresOf(family, fitted, table), ...fitted.importance].every(Number.isFinite)).toBe(true);
  });
});

test('bins route the training rows exactly as the saved rules do', async () => {
  const [grown] = (await fitOn(tree, training, { leaves: 200, minLeaf: 5, smoothing: 0 })).parameters.trees;
  const leaves = Array.from(allRows(3000), (row) => leafOf(grown, training.features, row));
  expect(grown.rule.some(Array.isArray)).toBe(true);
  grown.feature.forEach((feature, node) => {
    if (feature !== LEAF) return;
    const labels = training.labels.filter((_, row) => leaves[row] === node);
    expect([grown.rows[node], grown.value[node]]).toEqual([labels.length, expect.closeTo(mean(labels), 7)]);
  });
});

test('bins are made again after another table has taken their place', async () => {
  const shared = new Map();
  const before = await fitOn(forest, training, { trees: 4 }, { shared });
  expect(await fitOn(forest, training, { trees: 4 }, { shared })).toEqual(before);
  await fitOn(boosting, unseen, { trees: 4 });
  expect(await fitOn(forest, training, { trees: 4 }, { shared })).toEqual(before);
});

test('a column of many meaningless categories does not crowd out a weak true one', async () => {
  const random = new Random(5);
  const signal = Array.from({ length: 5000 }, () => random.below(2));
  const features = tableOf([signal, signal.map(() => random.below(200))], [0, 200]);
  const labels = Uint8Array.from(signal, (value) => Number(random.next() < 0.15 + 0.08 * value));
  expect((await fitOn(tree, { features, labels })).parameters.trees[0].feature[0]).toBe(0);
});

describe('on any number of threads', () => {
  const narrow = riskyTable(50_001);
  const large = { ...narrow, features: { ...narrow.features, columns: Array(5).fill(narrow.features.columns).flat() } };

  test.each([
    ['forest', forest, { trees: 60, depth: 6 }],
    ['boosting', boosting, { trees: 60, leaves: 8 }],
  ])('%s is the same', async (_, family, settings) => {
    const fit = async (threads, seed = 1) => JSON.stringify(await fitOn(family, large, settings, { threads, seed }));
    const alone = await fit(1);
    for (const threads of [3, 2]) expect((await fit(threads)) === alone).toBe(true);
    expect((await fit(2, 2)) === alone).toBe(false);
  });

  test('a fit that is broken off leaves the threads ready for the next', async () => {
    const progress = () => expect.unreachable('broken off');
    await expect(fitOn(forest, large, { trees: 8, depth: 4 }, { threads: 2, progress })).rejects.toThrow('broken off');
    const [shared, alone] = [
      await fitOn(boosting, large, { trees: 5 }, { threads: 2 }),
      await fitOn(boosting, large, { trees: 5 }),
    ];
    expect(shared.parameters).toEqual(alone.parameters);
  });
});

describe.each([
  ['forest', forest, { minLeaf: 1, smoothing: 0 }],
  ['boosting', boosting, {}],
  ['forest-mljs', forestMljs, { trees: 20, rowsPerTree: 150 }],
])('held-out scores of %s', (_, family, settings) => {
  test('know nothing of their own labels', async () => {
    const labels = new Random(1).shuffle(training.labels.slice());
    const { heldOutScores } = await fitOn(family, { ...training, labels }, settings);
    expect(Math.abs(auc(labels, heldOutScores) - 0.5)).toBeLessThan(0.04);
  });

  test('belong to their rows', async () => {
    const rows = allRows(3000).filter((row) => row % 4 > 0);
    const { heldOutScores } = await fitOn(family, training, settings, { rows });
    const risks = family.scale === 'logOdds' ? heldOutScores.map(sigmoid) : heldOutScores;
    expect(auc(labelsOf(training.labels, rows), risks)).toBeGreaterThan(0.7);
    expect(Math.abs(mean(risks) - mean(training.labels))).toBeLessThan(0.025);
  });
});

test('the ml.js forest says why it refuses a large table', async () => {
  await expect(fitOn(forestMljs, riskyTable(10_001))).rejects.toMatchObject({
    reason: { key: 'mljs.tooManyRows', params: { rows: 10_001, limit: 10_000 } },
  });
});

import { describe, expect, test } from 'vitest';
import { auc } from '../../evaluation/metrics';
import { allRows } from '../../features/distribution';
import { Random } from '../../features/random';
import { fitInputOf, fitTo, prepare, sampleTable, tableOf, times } from '../../testing/model-data';
import { denseProblem } from '../dense-problem';
import { Factorization } from '../fm/factorization';
import { Perceptron } from '../mlp/perceptron';
import { predict } from '../predict';
import { networkLoss } from './adam';
import { Pass } from './network';
import { sampledShapley } from './shapley';

const sum = (values) => values.reduce((total, value) => total + value, 0);
const table = sampleTable(40, 2, ['interest', 'total_loan', 'debt_loan_ratio', 'work_year', 'work_type']);
const problem = denseProblem(fitInputOf(prepare(table).features, table.labels, { classWeights: [0.6, 3] }), {
  scaling: 'standard',
});
const { matrix, design } = problem;
const { width } = matrix;

function lineOf(pass) {
  const line = times(width, () => 0);
  for (let at = 0; at < pass.count; at++) line[pass.columns[at]] = pass.values[at];
  return line;
}

const naivePerceptron = (units, layers) => (weights, line) => {
  let next = 0;
  let inputs = line;
  for (let layer = 0; layer < layers; layer++) {
    const rows = [...inputs, 1].map((input) => times(units, () => input * weights[next++]));
    inputs = times(units, (unit) => Math.max(0, sum(rows.map((row) => row[unit]))));
  }
  return sum([...inputs, 1].map((input) => input * weights[next++]));
};

const naiveFactorization = (weights, line) => {
  const pair = (first, second) => sum(times(3, (factor) => weights[4 * first + factor] * weights[4 * second + factor]));
  const terms = line.map(
    (value, first) =>
      value * (weights[4 * first + 3] + sum(times(first, (second) => pair(first, second) * line[second]))),
  );
  return weights.at(-1) + sum(terms);
};

describe.each([
  ['one hidden layer', new Perceptron(width, { units: 5, layers: 1 }), naivePerceptron(5, 1), 0.25],
  ['three hidden layers', new Perceptron(width, { units: 6, layers: 3 }), naivePerceptron(6, 3), 0.45],
  ['a factorization machine', new Factorization(width, 3), naiveFactorization, 1e-9],
])('%s', (_name, network, naive, shapleyError) => {
  const random = new Random(3);
  const weights = Float64Array.from({ length: network.size }, () => 0.6 * random.normal());
  const pass = new Pass(network, matrix);

  test('scores as the textbook formula does', () => {
    for (let row = 0; row < matrix.rows; row++)
      expect(pass.score(weights, row)).toBeCloseTo(naive(weights, lineOf(pass)), 10);
  });

  test('has a gradient that passes finite differences', () => {
    const rows = allRows(matrix.rows);
    const gradient = new Float64Array(network.size);
    networkLoss(network, problem, weights, rows, gradient);
    const moved = (at, by) => networkLoss(network, problem, weights.with(at, weights[at] + by), rows);
    gradient.forEach((slope, at) => expect(slope).toBeCloseTo((moved(at, 1e-6) - moved(at, -1e-6)) / 2e-6, 4));
    expect(gradient.filter((slope) => slope !== 0).length).toBeGreaterThan(network.size / 2);
  });

  test('has reasons near the Shapley values of all 32 coalitions', () => {
    const means = times(width, (column) => (column < matrix.numbers ? 0 : 0.2));
    const featureOf = (column) =>
      design.encodings.findIndex((own) => [own.column, own.missing, ...(own.places ?? [])].includes(column));
    const { contributions } = sampledShapley(network, weights, { design, means }, matrix);
    // The share of the orders in which exactly a given set of 0 to 4 of the other features comes first.
    const shares = [24, 6, 4, 6, 24].map((orders) => orders / 120);
    const exact = times(matrix.rows, (row) => {
      pass.score(weights, row);
      const worth = times(32, (set) =>
        naive(
          weights,
          lineOf(pass).map((value, column) => ((set >> featureOf(column)) & 1 ? value : means[column])),
        ),
      );
      const sizeOf = (set) => set.toString(2).replaceAll('0', '').length;
      return times(5, (feature) =>
        sum(
          times(32, (set) =>
            (set >> feature) & 1 ? 0 : shares[sizeOf(set)] * (worth[set | (1 << feature)] - worth[set]),
          ),
        ),
      );
    }).flat();
    expect(sum(exact.map((value, at) => Math.abs(value - contributions[at]))) / sum(exact.map(Math.abs))).toBeLessThan(
      shapleyError,
    );
  });
});

test('both learn an interaction that a logistic regression cannot', async () => {
  const random = new Random(4);
  const [first, second, noise] = times(3, () => times(2000, () => random.normal()));
  const labels = first.map((value, row) => Number(value * second[row] + 0.2 * random.normal() > 0));
  const crossed = {
    ...tableOf(['first', 'number', first], ['second', 'number', second], ['noise', 'number', noise]),
    labels,
  };
  const aucOf = async (id, settings) => {
    const { model, features } = await fitTo(id, crossed, { rows: allRows(1500), settings });
    return auc(labels.slice(1500), predict(model, features).slice(1500));
  };
  expect(await aucOf('logistic')).toBeLessThan(0.6);
  expect(await aucOf('mlp', { members: 1 })).toBeGreaterThan(0.93);
  expect(await aucOf('mlp', { members: 1, layers: 3 })).toBeGreaterThan(0.93);
  expect(await aucOf('fm', { members: 1 })).toBeGreaterThan(0.93);
});

test('running out of passes is owned up to', async () => {
  expect((await fitTo('mlp', sampleTable(300), { settings: { epochs: 1 } })).converged).toBe(false);
});

import { describe, expect, test } from 'vitest';
import { allRows } from '../../features/distribution';
import { Random } from '../../features/random';
import { fitOn, riskyTable, tableOf } from '../../testing/tree-tables';
import { LEAF } from '../trees/tree';
import { boosting } from './boosting';
import { parseMonotone } from './monotone';

const table = riskyTable(2000);

describe('early stopping', () => {
  test('keeps few trees of noise and more of a signal, and when off keeps all', async () => {
    const noise = { ...table, labels: new Random(1).shuffle(table.labels.slice()) };
    const count = async (data, settings) => (await fitOn(boosting, data, settings)).parameters.trees.length;
    expect(await count(noise)).toBeLessThan(25);
    expect(await count(table)).toSatisfy((trees) => trees > 50 && trees < 500);
    expect(await count(noise, { trees: 70, earlyStopping: false })).toBe(70);
  });

  test('says when the limit on trees cut it short', async () => {
    expect((await fitOn(boosting, table, { trees: 10, learningRate: 0.02 })).converged).toBe(false);
    expect((await fitOn(boosting, table)).converged).toBe(true);
  });

  test('on a large table holds out a tenth, whose scores are those of the kept trees', async () => {
    const large = riskyTable(30_000);
    const { parameters, heldOutScores } = await fitOn(boosting, large, { learningRate: 0.3, rowShare: 1 });
    const heldOut = allRows(30_000).filter((row) => !Number.isNaN(heldOutScores[row]));
    expect(heldOut.length).toBeCloseTo(3000, -1);
    expect(parameters.trees[0].rows[0]).toBe(30_000 - heldOut.length);
    boosting
      .predict(parameters, large.features, heldOut)
      .forEach((score, at) => expect(score).toBeCloseTo(heldOutScores[heldOut[at]], 4));
  });
});

test('trees keep to their leaves, depth and fewest rows', async () => {
  const fit = async (settings) =>
    (await fitOn(boosting, table, { trees: 5, earlyStopping: false, columnShare: 1, ...settings })).parameters.trees;
  const leavesOf = ({ feature }) => feature.filter((own) => own === LEAF).length;
  expect((await fit({ leaves: 11 })).map(leavesOf)).toEqual(Array(5).fill(11));
  expect(Math.max(...(await fit({ leaves: 11, depth: 2 })).map(leavesOf))).toBe(4);
  expect(Math.min(...(await fit({ leaves: 99, minLeaf: 150 })).flatMap(({ rows }) => rows))).toBeGreaterThanOrEqual(
    150,
  );
});

describe('monotone constraints', () => {
  /** The least and the greatest change in any of 60 rows' scores as one feature steps up. */
  function changes({ parameters }, feature) {
    const curves = Array.from({ length: 60 }, (_, step) => {
      const columns = table.features.columns.with(feature, {
        categories: 0,
        values: new Float64Array(60).fill(step / 10 - 3),
      });
      return boosting.predict(parameters, { rows: 60, columns }, allRows(60));
    });
    const steps = curves.slice(1).flatMap((scores, at) => [...scores].map((score, row) => score - curves[at][row]));
    return [Math.min(...steps), Math.max(...steps)].map((change) => Math.sign(Math.round(change * 1e12)) + 0);
  }

  test('hold for every row, where free trees go both ways', async () => {
    const settings = { trees: 60, leaves: 20, minLeaf: 5, earlyStopping: false };
    const free = await fitOn(boosting, table, settings);
    const bound = await fitOn(boosting, table, { ...settings, monotone: 'x0:+, x1:-' });
    expect([changes(free, 0), changes(free, 1)]).toEqual([
      [-1, 1],
      [-1, 1],
    ]);
    expect([changes(bound, 0), changes(bound, 1)]).toEqual([
      [0, 1],
      [-1, 0],
    ]);
  });

  const columns = ['Interest', 'debt, total: net', '收入', 'job'].map((name, at) => ({
    ...tableOf([[]]).columns[0],
    name,
    categories: at === 3 ? 4 : 0,
  }));

  test('are read in any letter case, with awkward names', () => {
    expect(parseMonotone(' interest=+1; debt, total: net:- ，收入：+', columns, [])).toEqual([1, -1, 1, 0]);
    expect(parseMonotone('', columns, [])).toEqual([0, 0, 0, 0]);
  });

  test('on a column that was left out are passed over', () => {
    expect(parseMonotone('age:-, interest:+', columns, ['Age'])).toEqual([1, 0, 0, 0]);
  });

  test.each([
    ['interest', 'unreadable'],
    ['intrest:+', 'unknown'],
    ['job:-', 'category'],
  ])('refuse %s', (text, reason) => {
    expect(() => parseMonotone(text, columns, [])).toThrow(`boosting.monotone.${reason}`);
  });
});

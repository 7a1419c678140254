import { expect, test } from 'vitest';
import { translate } from '../../i18n/translate';
import { layOutTree, topQuestions, treeSentence } from '../../views/training/tree-layout';
import { drawTree } from './drawing';

const input = (name, type, kind, more = {}) => ({ name, type, kind, fill: null, reference: { missing: 0 }, ...more });
const inputs = [
  input('income', 'number', 'number', { reference: { missing: 0.1 } }),
  input('job', 'text', 'category', { levels: ['clerk', 'miner', 'nurse'] }),
  input('grade', 'text', 'ordered', { order: [...'ABCD'].map((text, at) => ({ text, value: at + 1 })) }),
  input('issued', 'date', 'number'),
];
const tree = {
  feature: [0, 0, 1, 2, -1, 3, 1, -1, -1, -1, -1, -1, -1],
  rule: [null, 1500.5, [1], 1.5, 0, 17_000.5, [1, 2], 0, 0, 0, 0, 0, 0],
  missingLeft: Array(13).fill(0),
  left: [1, 3, 5, 7, 0, 9, 11, 0, 0, 0, 0, 0, 0],
  value: [0.5, 0.3, 0.7, 0.4, 0.1, 0.9, 0.6, 0.2, 0.5, 0.8, 0.95, 0.55, 0.65],
  rows: [100, 60, 40, 35, 25, 15, 25, 10, 25, 5, 10, 20, 5],
};
const model = {
  family: 'tree',
  cutOff: 0.5,
  calibration: { slope: 1, intercept: Math.log(3) },
  preparation: { inputs },
  parameters: { base: 0, scale: 1, trees: [tree] },
};
const drawing = drawTree(model);

test('each branch says what its rows hold, given the questions before it', () => {
  expect(drawing.nodes.slice(1).map(({ answer }) => translate(answer, 'en'))).toEqual([
    'any value',
    'missing',
    '≤ 1,500.5',
    '> 1,500.5',
    'miner',
    'clerk, nurse, rare or new values',
    'A',
    'B to D',
    '≤ 2016-07-18',
    '> 2016-07-18',
    'nurse',
    'clerk, rare or new values',
  ]);
});

test('a leaf shows its calibrated probability, and a node above the mean of its rows', () => {
  const [, , , parent, , , , few, many] = drawing.nodes.map(({ probability }) => probability);
  expect(many).toBeCloseTo(0.75, 12);
  expect(parent).toBeCloseTo((10 * few + 25 * many) / 35, 12);
  expect(translate(treeSentence(drawing), 'en')).toContain(
    'Starting from income, the tree sorts the loans into 7 groups',
  );
});

test('the layout puts the riskier child on top, and a parent between its children', () => {
  const placed = layOutTree(drawing.nodes, new Set(topQuestions(drawing.nodes, 2)));
  expect(placed.map(({ id, level, line }) => [id, level, line])).toEqual([
    [0, 0, 1.5],
    [2, 1, 0.5],
    [5, 2, 0],
    [6, 2, 1],
    [1, 1, 2.5],
    [3, 2, 2],
    [4, 2, 3],
  ]);
});

test('other families are refused', () => {
  expect(() => drawTree({ ...model, family: 'logistic', parameters: {} })).toThrow('tree.notATree');
});

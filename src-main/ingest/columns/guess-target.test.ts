import { expect, test } from 'vitest';
import { readText } from '../../testing/reading';
import { guessTarget } from './guess-target';

const column = (name, counts) => ({ name, levels: new Map(Object.entries(counts)) });
const flag = { 0: 80, 1: 20 };

test.each([
  ['is_Default', flag, ['1'], ['0']],
  ['default payment next month', flag, ['1'], ['0']],
  ['Défaut', { oui: 2, non: 8 }, ['oui'], ['non']],
  ['是否违约', { 是: 2, 否: 8 }, ['是'], ['否']],
  ['五级分类', { 正常: 9, 关注: 3, 次级: 1, 损失: 1 }, ['损失', '次级'], ['关注', '正常']],
  ['class', { good: 7, bad: 3 }, ['bad'], ['good']],
  ['column_21', { 1: 700, 2: 300 }, ['2'], ['1']],
  [
    'loan_status',
    { 'Fully Paid': 5, Current: 9, 'Charged Off': 1, Default: 1, 'Late (16-30 days)': 1 },
    ['Charged Off', 'Default'],
    ['Fully Paid'],
  ],
])('%s is a target', (name, counts, bad, good) => {
  expect(guessTarget([column('own_car', flag), column(name, counts)])).toEqual({ column: name, bad, good });
});

test.each([
  ['an approval, not a default', [column('Loan_Status', { Y: 7, N: 3 })]],
  ['a 1 that may mean good', [column('Creditability', { 0: 300, 1: 700 })]],
  ['a count', [column('default', { 0: 5, 1: 3, 2: 1 })]],
  ['a rating', [column('payment_history', { good: 5, bad: 3, fair: 4, excellent: 1 })]],
  ['two that fit equally', [column('target', flag), column('label', flag)]],
  ['no telling name', [column('own_car', flag)]],
])('no guess is made for %s', (_case, columns) => expect(guessTarget(columns)).toBeUndefined());

test('ids are told from categories and measures that have "id" in their names', async () => {
  const rows = Array.from({ length: 60 }, (_, row) => [
    row,
    1000 + row * 7,
    row % 3,
    -row * 11,
    `LN-${row}x`,
    row * row + 0.5,
  ]);
  const { dataset } = await readText([',loan_id,branch_id,DAYS_ID_PUBLISH,reference,amount', ...rows].join('\n'));
  expect(dataset.columns.map(({ role }) => role)).toEqual(['id', 'id', 'feature', 'feature', 'id', 'feature']);
});

test('a numbered loan is an id, `3+` is no bad cell, and `Y` or nothing is no plain target', async () => {
  const { dataset } = await readText(
    'LoanNr_ChkDgt,dependents,default\n1000014003,0,Y\n1000024006,1,\n1000034009,3+,\n',
  );
  expect([dataset.columns.map(({ role }) => role), dataset.notices]).toEqual([['id', 'feature', 'feature'], []]);
});

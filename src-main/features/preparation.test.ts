import { describe, expect, test } from 'vitest';
import { describeInput, preparationOptionsSchema, preparationSchema } from '../api/preparation';
import { translate } from '../i18n/translate';
import { prepare, refusalOf, tableOf, times } from '../testing/model-data';
import { applyPreparation, inspectFrame } from './apply';
import { allRows, quantileEdges } from './distribution';
import { keepInputs, withoutSkippedRows } from './preparation';

const valuesOf = (features, at = 0) => [...features.columns[at].values];
const apply = (preparation, ...specs) => applyPreparation(preparation, tableOf(...specs).frame);

describe('leaving columns out', () => {
  const table = tableOf(
    ['key', 'integer', times(600, (row) => row), { role: 'id' }],
    ['bad', 'integer', times(600, (row) => row % 2), { role: 'target' }],
    ['policy', 'integer', times(600, () => 1)],
    ['blank', 'number', times(600, () => null)],
    ['reference', 'text', times(600, (row) => `LN-${row}`)],
    ['note', 'text', times(600, (row) => `needs it for reason ${row}`)],
    ['employer', 'text', times(600, (row) => (row < 100 ? 'Teacher' : `Firm ${row % 250}`))],
    ['hidden', 'number', times(600, (row) => row / 7), { role: 'ignore' }],
    ['Amount', 'number', times(600, (row) => row / 7)],
    ['flagged', 'text', times(600, (row) => (row % 5 ? null : 'Y'))],
    ['rate', 'number', times(600, (row) => row % 9)],
  );

  test('each goes with its reason, and a value that is only ever present or absent stays', () => {
    const { preparation } = prepare(table, { exclude: ['amount'] });
    expect(preparation.leftOut.map(({ name, reason }) => `${name}:${reason}`)).toEqual([
      'key:id',
      'policy:constant',
      'blank:empty',
      'reference:unique',
      'note:freeText',
      'employer:freeText',
      'hidden:ignored',
      'Amount:excluded',
    ]);
    expect(preparation.inputs.map(({ name }) => name)).toEqual(['flagged', 'rate']);
  });

  test('the user can bring any back but the target', () => {
    const { preparation } = prepare(table, { include: ['EMPLOYER', 'hidden', 'bad'] });
    expect(preparation.inputs.map(({ name }) => name)).toEqual(['employer', 'hidden', 'Amount', 'flagged', 'rate']);
  });

  test('with none left, the refusal gives the reasons', () => {
    const refusal = refusalOf(() => prepare(table, { exclude: ['amount', 'flagged', 'rate'] }));
    expect(translate({ key: refusal.key, params: refusal }, 'en')).toContain(
      '“policy” (the same in every training row)',
    );
  });

  test('numbers are never copied, by applying or by selecting', () => {
    const { preparation, features } = prepare(table);
    const kept = keepInputs(preparation, features, ['rate']);
    expect(kept.features.columns.map(({ values }) => values)[0]).toBe(table.frame.columns[10].values);
    expect(kept.preparation.leftOut.at(-1)).toEqual({ name: 'flagged', reason: 'unselected' });
  });
});

describe('missing values', () => {
  const table = tableOf(
    ['income', 'number', [1, 2, null, 10, 4, 1000]],
    ['home', 'text', ['own', 'rent', 'rent', null, 'rent', 'own']],
    ['blank', 'number', times(6, () => null)],
  );

  test.each([
    [{}, NaN, NaN, '16.7% missing, which counts as information'],
    [{ missing: 'median' }, 4, 0, 'filled with 4'],
    [{ missing: 'constant', constant: -1 }, -1, NaN, 'filled with -1'],
    [{ missing: 'median', columns: [{ name: 'INCOME', missing: 'constant', constant: 7 }] }, 7, 0, 'filled with 7'],
  ])('%j', (options, income, home, words) => {
    const { preparation, features } = prepare(table, options);
    expect([valuesOf(features)[2], valuesOf(features, 1)[3]]).toEqual([income, home]);
    expect(translate(describeInput(preparation.inputs[0]), 'en')).toContain(words);
    expect(table.frame.columns[0].values[2]).toBeNaN();
  });

  test('skipping drops rows, but not for a column that goes unused', () => {
    const kept = (options) => [...withoutSkippedRows(table.frame, allRows(6), preparationOptionsSchema.parse(options))];
    expect(kept({ missing: 'skip' })).toEqual([0, 1, 4, 5]);
    expect(kept({ columns: [{ name: 'home', missing: 'skip' }] })).toEqual([0, 1, 2, 4, 5]);
  });

  test('a value declared missing is missing in later files too', () => {
    const { preparation } = prepare(tableOf(['days', 'integer', [1, 2, null], { na: ['365243'] }]));
    expect(valuesOf(apply(preparation, ['days', 'integer', [365243, 2]]))).toEqual([NaN, 2]);
  });
});

test('nothing is learned from rows outside the training rows', () => {
  const withTestRows = (amount, region) =>
    tableOf(
      ['amount', 'number', times(200, (row) => (row < 100 ? row : amount))],
      ['region', 'text', times(200, (row) => (row < 100 ? ['north', 'south'][row % 2] : region))],
    );
  const learn = (table) => prepare(table, { missing: 'median' }, allRows(100)).preparation;
  expect(learn(withTestRows(1e9, 'east'))).toEqual(learn(withTestRows(null, 'south')));
  expect(learn(withTestRows(1e9, 'east')).inputs[0]).toMatchObject({ fill: 49.5, min: 0, max: 99 });
});

describe('a new frame', () => {
  const { preparation } = prepare(
    tableOf(
      ['Purpose', 'text', times(1000, (row) => (row < 3 ? 'yacht' : row % 4 ? 'car' : '__proto__'))],
      ['amount', 'number', times(1000, (row) => row + 1)],
      ['grade', 'text', times(1000, (row) => ['B1', 'A2', 'C5'][row % 3])],
      ['term', 'text', times(1000, (row) => ['36 months', '60 months'][row % 2])],
      ['issued', 'date', times(1000, (row) => `1970-01-${10 + (row % 10)}`)],
    ),
  );
  const specs = [
    ['ISSUED', 'text', ['1970-01-11', 'soon', null]],
    ['term', 'text', ['48 months', 'n/a', 'forever']],
    ['Grade', 'text', ['G5', 'B1', 'B2']],
    ['amount', 'text', ['1,500', '0.5', 'lots']],
    ['purpose', 'text', ['yacht', 'wedding', '__proto__']],
  ];

  test('is read as the model learned it, in any order, letter case and type', () => {
    expect(apply(preparation, ...specs).columns.map(({ values }) => [...values])).toEqual([
      [2, 2, 1],
      [1500, 0.5, NaN],
      [35, 6, 7],
      [48, NaN, NaN],
      [10, NaN, NaN],
    ]);
  });

  test('has what is new to the model counted, and a rare category is not called unseen', () => {
    const found = inspectFrame(preparation, tableOf(...specs).frame);
    expect(
      found.map(({ unseen, unreadable, outOfRange, examples }) => [unseen, unreadable, outOfRange, examples]),
    ).toEqual([
      [1, 0, 0, ['wedding']],
      [0, 1, 2, ['lots', '1,500', '0.5']],
      [0, 0, 1, ['G5']],
      [1, 0, 0, ['forever']],
      [0, 1, 0, ['soon']],
    ]);
    expect(found[1].counts).toEqual([1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1]);
  });

  test('is refused with the name of each column that it lacks', () => {
    expect(refusalOf(() => apply(preparation, ...specs.slice(2))).columns).toEqual(['term', 'issued']);
  });

  test('is compared with deciles and shares; rare values are not kept', () => {
    expect(preparation.inputs[1].reference).toEqual({
      edges: times(9, (at) => 100 * (at + 1)),
      shares: times(10, () => 0.1),
      missing: 0,
    });
    expect(preparation.inputs[0].reference.shares).toEqual([0.748, 0.249, 0.003]);
    expect(JSON.stringify(preparation)).not.toContain('yacht');
    expect(preparationSchema.parse(JSON.parse(JSON.stringify(preparation)))).toEqual(preparation);
  });
});

test('numeric codes can be read as categories, and match the same codes as text', () => {
  const { preparation } = prepare(tableOf(['region', 'integer', [7, 7, 7, 30, 30, 4]]), {
    columns: [{ name: 'region', as: 'category' }],
  });
  expect(valuesOf(apply(preparation, ['region', 'text', ['30', '7', '8']]))).toEqual([1, 0, 3]);
});

test('a column that is mostly one value still gets bins on either side of it', () => {
  const edges = (values) => quantileEdges(Float64Array.from(values), 4);
  expect(edges([...times(97, () => 0), 1, 2, 3])).toEqual([0, 1, 2]);
  expect(edges([1, 2, ...times(98, () => 5)])).toEqual([2]);
  expect(edges([5, 5, 5])).toEqual([]);
});

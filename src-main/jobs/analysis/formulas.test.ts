import { expect, test } from 'vitest';
import { FORMULA_FUNCTIONS } from '../../api/formula';
import { translate } from '../../i18n/translate';
import { refusalOf, tableToAsk } from '../../testing/asking';
import { handlers } from './handlers';

const order = [
  { text: '< 1 year', value: 0 },
  { text: '10+ years', value: 10 },
];
const open = () =>
  tableToAsk(
    {
      a: 'integer',
      b: 'integer',
      none: 'number',
      'x] y': 'number',
      金额: 'number',
      note: 'text',
      work: { type: 'text', order },
      on: 'date',
    },
    [[7, 2, null, 1.005, 2.5, 'Term: 1,200.5 days', '10+ years', '2016-02-29 13:05:00']],
  );

const RESULTS = [
  ['a / b', 3.5],
  ['a / (b - 2)', null],
  ['1 + 2 * 3 - 4 - 1', 2],
  ['-b ^ 2', -4],
  ['2 ^ 3 ^ 2', 512],
  ['2 ^ -1', 0.5],
  ['a--b', 9],
  ['a * 9007199254740992 * 9007199254740992', 7 * 2 ** 106],
  ['10 ^ 400', null],
  ['(-8) ^ 0.5', null],
  ['round([x]] y], 2)', 1.01],
  ['round(金额)', 3],
  ['round(-金额)', -3],
  ['ROUND（1250，-2）', 1300],
  ['floor(-金额) * 10 + ceil(-金额)', -32],
  ['mod(-a, 3)', 2],
  ['mod(a, 0)', null],
  ['ln(exp(b))', 2],
  ['ln(0)', null],
  ['sqrt(-1)', null],
  ['min(a, b) + max(a, b) * abs(-10)', 72],
  ['max(a, none)', null],
  ['if(none > 1, 1, 0)', null],
  ['if(a > 9, 1)', null],
  ["if(a > b and not a = b, \"big\", 'it''s small')", 'big'],
  ['none > 1 or true', 1],
  ['(a > b) * 5', 5],
  ['if_missing(none, none, b)', 2],
  ['is_missing(none)', 1],
  ['year(on) * 100 + month(on)', 201602],
  ['quarter(on) * 100 + day(on)', 129],
  ['date("2016-03-01") - on', 1],
  ['months_between("2015-11-30", on)', 3],
  ['on = "2016-02-29"', 1],
  ['number(work) + work', 20],
  ['work > "5 years"', 1],
  ['number(note)', 1200.5],
  ['number("-3 m") + number("B-4")', 1],
  ['number("none")', null],
  ['left(note, 4) & " " & length(work)', 'Term 9'],
  ['contains(note, “TERM”) and not starts_with(note, "days")', 1],
  ['"\'); DROP TABLE data_1; --"', "'); DROP TABLE data_1; --"],
];

test('formulas give what they give on paper', async () => {
  const { ask } = await open();
  for (const [formula, expected] of RESULTS) {
    expect(await ask({ computed: [{ name: 'r', formula }], columns: ['r'] }), formula).toEqual([[expected]]);
  }
  const untried = Object.keys(FORMULA_FUNCTIONS).filter(
    (name) => !RESULTS.some(([formula]) => formula.includes(`${name}(`)),
  );
  expect(untried).toEqual([]);
});

test('a fault is named, with the very part of the formula that has it', async () => {
  const { context, dataset } = await open();
  const faults = [
    ['a + nte', 'nte', 'Did you mean “note”?'],
    ['1 + rond(a)', 'rond', 'Did you mean “round”?'],
    ['constructor(a)', 'constructor', 'There is no function'],
    ['a + note * 2', 'note', 'This is text'],
    ['on + 1', 'on', 'This is a date'],
    ['year(a)', 'a', 'A date is needed'],
    ['on > "2016-02-30"', '"2016-02-30"', 'A date is needed'],
    ['2 * (a + 1', '(', 'never closed'],
    ['a & "x', '"x', 'never closed'],
    ['1 < a < 5', '<', 'two things at a time'],
    ['loan amount * 2', 'amount', 'square brackets'],
    ['a; b', ';', 'cannot stand here'],
    ['if(金额, 1, 2)', '金额', 'A test is needed'],
    ['round(a, b)', 'b', 'whole number'],
    ['abs(a, b)', 'abs(a, b)', 'abs(x)'],
    ['1e999', '1e999', 'too large'],
    ['a *', '', 'ends where'],
  ];
  for (const [formula, part, words] of faults) {
    const [{ problem }] = await handlers['analysis.checkFormulas'](
      { datasetId: dataset.id, computed: [{ name: 'r', formula }] },
      context,
    );
    expect([formula.slice(problem.from, problem.to), translate(problem.text, 'en')]).toEqual([
      part,
      expect.stringContaining(words),
    ]);
  }
});

test('a formula just within the depth limit runs; deeper or ever-doubling ones are refused', async () => {
  const { ask } = await open();
  const run = (...formulas) =>
    ask({
      computed: formulas.map((formula, place) => ({ name: `r${place}`, formula })),
      columns: [`r${formulas.length - 1}`],
    });
  expect(await run(`a${'+1'.repeat(99)}`)).toEqual([[106]]);
  expect(await run(`${'sqrt('.repeat(98)}1${')'.repeat(98)}`)).toEqual([[1]]);
  expect(await refusalOf(() => run(`a${'+1'.repeat(100)}`))).toContain('too long');
  expect(await refusalOf(() => run('('.repeat(2000)))).toContain('too long');
  const doubling = Array.from({ length: 19 }, (_, place) => `r${place} + r${place} + r${place}`);
  expect(await refusalOf(() => run('a', ...doubling))).toContain('too long');
  expect(await refusalOf(() => run('a', 'r1 + 1'))).toContain('“r1”, at character 1');
  expect(await refusalOf(() => ask({ computed: [{ name: 'A', formula: '1' }] }))).toContain('taken');
});

import { expect, test } from 'vitest';
import { analysisFileText, parseAnalysisFile } from '../../analysis/analysis-file';
import { UserError } from '../../api/errors';
import { FORMULA_FUNCTIONS } from '../../api/formula';
import { viewSchema } from '../../api/view';
import { Random } from '../../features/random';
import { translate } from '../../i18n/translate';
import { awkwardBook, NAMES, pick, storeBook } from '../../testing/analysis-book';
import { analysisCase } from '../../testing/analysis-property';
import { testContext } from '../../testing/fixtures';
import { engineFor } from '../engine';
import { answerOf } from './ask';

const RUNS = Number(process.env.LOANLENS_FUZZ_RUNS ?? 600);
const book = awkwardBook(30);

const PIECES = [
  ...'()(),,+-*/^&<>="\'[].;\\\0\n%`é😀（，“\ud800',
  ...['and', 'or', 'not', 'true', ' ', '--', '/*', '0', '-1', '1e308', '1e-320', '__proto__', '"2016-01-01"', 'id'],
  ...Object.keys(FORMULA_FUNCTIONS).map((name) => `${name}(`),
];
const ATOMS = [
  ...Object.values(NAMES).map((name) => `[${name.replaceAll(']', ']]')}]`),
  '0',
  '2',
  '1e308',
  '"a"',
  '""',
  'true',
  '"2016-01-01"',
];
const VALUES = [
  null,
  true,
  0,
  -1,
  1.5,
  1e308,
  1e-320,
  2 ** 53,
  '',
  '\0',
  '__proto__',
  '_rowid_',
  'count',
  'year',
  'width',
  '>',
  [],
  {},
  [[]],
  ...Object.values(NAMES),
];

/** Sound in form, but with no care for types. */
function wildFormula(random, depth) {
  if (depth === 0 || random.below(4) === 0) return pick(random, ATOMS);
  const operands = (count) => Array.from({ length: count }, () => wildFormula(random, depth - 1));
  if (random.below(2) === 0) return `(${operands(2).join(` ${pick(random, [...'+-*/^&<=', 'and', '!='])} `)})`;
  const [name, usage] = pick(random, Object.entries(FORMULA_FUNCTIONS));
  return `${name}(${operands(usage.split(',').length).join(', ')})`;
}

function damaged(random, text) {
  const at = random.below(text.length + 1);
  return text.slice(0, at) + pick(random, ['', ...PIECES]) + text.slice(at + random.below(3));
}

function withOneValueChanged(random, value) {
  const keys = typeof value === 'object' && value !== null ? Object.keys(value) : [];
  if (keys.length === 0 || random.below(12) === 0) return pick(random, VALUES);
  const key = pick(random, keys);
  return Object.assign(structuredClone(value), { [key]: withOneValueChanged(random, value[key]) });
}

/** Runs each text as an analysis file. It must give a sound view or a message; anything else fails with the text. */
async function tryFiles(makeText) {
  const context = testContext();
  const dataset = storeBook(context, book);
  let results = 0;
  for (let seed = 1; seed <= RUNS; seed++) {
    const text = makeText(new Random(seed, 1), seed);
    try {
      const { question, target = dataset.target } = parseAnalysisFile(text, 'file.json');
      const { view } = await answerOf(context, await engineFor(context, { ...dataset, target }), question);
      viewSchema.parse(JSON.parse(JSON.stringify(view)));
      results++;
    } catch (error) {
      if (!(error instanceof UserError)) throw new Error(`${seed}: ${text}`, { cause: error });
      expect(translate(error.reason, 'en'), text).not.toBe(error.reason.key);
    }
  }
  expect(results).toBeGreaterThan(RUNS / 20);
  expect(results).toBeLessThan(RUNS * 0.9);
}

test('any formula gives a result or a clear refusal', { timeout: 0 }, () =>
  tryFiles((random) => {
    const formula = wildFormula(random, 1 + random.below(3));
    const use = pick(random, [
      { order: [{ by: 'r' }], limit: 5 },
      { groups: [{ column: 'r' }] },
      { groups: [{ column: 'r', by: 'quantiles', count: 3 }], measures: [{ kind: 'median', column: 'r' }] },
      { groups: [{ column: 'r', by: 'width', width: 0.1 }], measures: [{ kind: 'concentration', column: 'r' }] },
    ]);
    return JSON.stringify({
      computed: [{ name: 'r', formula: random.below(3) ? formula : damaged(random, formula) }],
      ...use,
    });
  }),
);

test('so does any analysis file', { timeout: 0 }, () =>
  tryFiles((random, seed) => {
    const { analysis } = analysisCase(book, seed);
    const text = analysisFileText({ target: book.target, question: { kind: 'analysis', analysis } });
    expect(parseAnalysisFile(text, '').question.analysis).toEqual(analysis);
    if (random.below(4) === 0) return damaged(random, text);
    const { format: _format, version: _version, ...parts } = JSON.parse(text);
    return JSON.stringify(withOneValueChanged(random, parts));
  }),
);

import Database from 'better-sqlite3';
import { strFromU8, unzipSync } from 'fflate';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Random } from '../src-main/features/random';
import { loanlens } from './support/books';
import { expect, test } from './support/test';
import { runEverything, tour } from './support/tour';

const MARKUP = '<img src=x id=planted></script></svg>';
const TEXTS = [
  MARKUP,
  `'); DROP TABLE datasets; --"`,
  '=1+1',
  '__proto__',
  'constructor',
  '\x1b[31mred\x07',
  '{count} $&',
];
const quoted = (text) => `"${text.replaceAll('"', '""')}"`;

/** Each awkward text names a column, and is a value in every one of them. */
function writeHostileBook(folder) {
  const random = new Random(4);
  const lines = Array.from({ length: 700 }, (_, row) => {
    const places = TEXTS.map(() => random.below(TEXTS.length));
    const defaulted = random.next() < 0.1 + 0.06 * places[0] ? 1 : 0;
    return [row + 1, ...places.map((place) => quoted(TEXTS[place])), 1000 + random.below(9000), defaulted].join(',');
  });
  const path = join(folder, `<img id=planted>'"=.csv`);
  writeFileSync(path, `${['loan_id', ...TEXTS.map(quoted), 'total_loan', 'is_default']}\n${lines.join('\n')}\n`);
  return path;
}

test('HTML, SQL, formulas and control characters stay text in every view and report', async ({ app, folder }) => {
  test.slow();
  const { page } = app;
  await app.importFile(writeHostileBook(folder));
  await expect(page.getByRole('gridcell', { name: MARKUP }).first()).toBeVisible();
  await runEverything(app);
  await page.getByLabel('Introduction').fill(MARKUP);
  await tour(app, async (view) => {
    await expect(page.locator('#planted'), view).toHaveCount(0);
    await expect(page.getByText(/went wrong|could not be drawn/), view).toHaveCount(0);
  });

  for (const [button, name] of [
    ['Save as HTML', 'r.html'],
    ['Save as Excel', 'r.xlsx'],
  ]) {
    await app.willSave(name);
    await page.getByRole('button', { name: button }).click();
    await expect(page.getByText(`Saved ${name}`)).toBeVisible();
  }
  const html = readFileSync(join(folder, 'r.html'), 'utf8');
  expect(html).toContain('&lt;img src=x id=planted&gt;');
  expect(html).not.toMatch(/<img|<\/?script/);
  const workbook = Object.values(unzipSync(readFileSync(join(folder, 'r.xlsx'))))
    .map((part) => strFromU8(part))
    .join('');
  expect(workbook).toContain('=1+1');
  expect(workbook).not.toMatch(/<f[ >]|<img/);
  expect(workbook).not.toContain('\x1b');
});

test('and in the terminal, in exports and in model SQL', ({ folder }) => {
  const book = writeHostileBook(folder);
  const [workspace, model, sheet] = ['w.loanlens', 'model.json', 'out.csv'].map((name) => join(folder, name));
  loanlens('import', book, '--into', workspace);

  const [first] = JSON.parse(loanlens('export', workspace, '--format', 'json'));
  expect(TEXTS).toContain(Object.getOwnPropertyDescriptor(first, '__proto__').value);
  for (const command of ['export', 'profile'])
    expect(loanlens(command, workspace, '--format', 'table')).not.toContain('\x1b');
  loanlens('export', workspace, '--out', sheet);
  expect(readFileSync(sheet, 'utf8')).toContain("'=1+1");
  expect(readFileSync(sheet, 'utf8')).not.toMatch(/(^|,)"?=/m);

  for (const family of ['logistic', 'boosting', 'scorecard']) {
    loanlens('train', workspace, '--models', family, '--save', model);
    const scores = JSON.parse(loanlens('score', model, book, '--format', 'json'));
    const db = new Database(workspace);
    const fromSql = db.prepare(loanlens('model-sql', model, '--table', 'data_1')).all();
    db.close();
    expect(new Set(scores.map(({ probability }) => probability)).size).toBeGreaterThan(1);
    expect(fromSql.map(({ probability }) => probability)).toEqual(
      scores.map(({ probability }) => expect.closeTo(probability, 9)),
    );
  }
});

import { expect, test } from 'vitest';
import { runJob } from '../jobs/registry';
import { loanlens, testContext } from '../testing/fixtures';
import { sampleBook } from './book';

function loans(options) {
  const { columns, batches } = sampleBook({ seed: 1, language: 'en', ...options });
  return [...batches].flat().map((row) => Object.fromEntries(columns.map(({ name }, at) => [name, row[at]])));
}

test('a seed gives one book at any length, with the same numbers in either language', () => {
  const book = loans({ rows: 2100 });
  expect(loans({ rows: 50 })).toEqual(book.slice(0, 50));
  expect(loans({ rows: 50, seed: 2 })).not.toEqual(book.slice(0, 50));
  const chinese = loans({ rows: 50, language: 'zh' });
  expect(chinese.map(({ interest }) => interest)).toEqual(book.slice(0, 50).map(({ interest }) => interest));
  expect(chinese[0].industry).toMatch(/\p{Script=Han}/u);
});

test('loans default as often as their true probabilities say, and their payments repay them', () => {
  const book = loans({ rows: 20_000, truth: true }).sort((a, b) => a.true_probability - b.true_probability);
  for (let first = 0; first < book.length; first += 4000) {
    const total = (of) => book.slice(first, first + 4000).reduce((sum, loan) => sum + of(loan), 0);
    const deviation = Math.sqrt(total(({ true_probability: p }) => p * (1 - p)));
    expect(Math.abs(total((loan) => loan.is_default - loan.true_probability))).toBeLessThan(3 * deviation);
  }
  for (const loan of book.slice(0, 200)) {
    let owed = loan.total_loan;
    for (let month = 0; month < 12 * loan.year_of_loan; month++)
      owed += (owed * loan.interest) / 1200 - loan.monthly_payment;
    expect(Math.abs(owed)).toBeLessThan(1);
  }
});

test('opening the sample stores it once, with its ids and target found and no true probability', async () => {
  const context = testContext();
  const dataset = await runJob('sample.open', undefined, context);
  expect(dataset).toMatchObject({
    rows: 10_000,
    source: { kind: 'sample' },
    target: { column: 'is_default', bad: ['1'] },
  });
  expect(dataset.name).toContain('synthetic');
  expect(dataset.columns).toHaveLength(42);
  expect(dataset.columns.filter(({ role }) => role === 'id').map(({ name }) => name)).toEqual(['loan_id', 'user_id']);
  expect((await runJob('sample.open', undefined, context)).id).toBe(dataset.id);
});

test('the command writes the book and says that it is synthetic', () => {
  const { status, stdout, stderr } = loanlens(['sample', '--rows', '3', '--seed', '9', '--format', 'json']);
  expect([status, JSON.parse(stdout)]).toEqual([0, loans({ rows: 3, seed: 9 })]);
  expect(stderr).toContain('synthetic');
  expect(loanlens(['sample', '--rows', '0']).status).toBe(2);
});

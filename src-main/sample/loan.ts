import type { Cell, ColumnType } from '../api/dataset';
import type { Random } from '../features/random';
import type { Language } from '../i18n/entry';
import { sigmoid } from '../models/log-odds';
import { EMPLOYER_TYPES, INDUSTRIES, WORK_TYPES, type Label } from './labels';

export const LOAN_COLUMNS = {
  loan_id: 'integer',
  user_id: 'integer',
  total_loan: 'integer',
  year_of_loan: 'integer',
  interest: 'number',
  monthly_payment: 'number',
  class: 'text',
  sub_class: 'text',
  work_type: 'text',
  employer_type: 'text',
  industry: 'text',
  work_year: 'text',
  house_exist: 'integer',
  house_loan_status: 'integer',
  censor_status: 'integer',
  marriage: 'integer',
  offsprings: 'integer',
  issue_date: 'date',
  use: 'integer',
  post_code: 'integer',
  region: 'integer',
  debt_loan_ratio: 'number',
  del_in_18month: 'integer',
  scoring_low: 'integer',
  scoring_high: 'integer',
  pub_dero_bankrup: 'integer',
  early_return: 'integer',
  early_return_amount: 'integer',
  early_return_amount_3mon: 'number',
  recircle_b: 'integer',
  recircle_u: 'number',
  initial_list_status: 'integer',
  earlies_credit_mon: 'date',
  title: 'integer',
  policy_code: 'integer',
  f0: 'integer',
  f1: 'integer',
  f2: 'integer',
  f3: 'integer',
  f4: 'integer',
  f5: 'integer',
  is_default: 'integer',
} as const satisfies Record<string, ColumnType>;

type Loan = Record<keyof typeof LOAN_COLUMNS, Cell>;

const FIRST_MONTH = 2014 * 12;
const MONTHS = 60;
const WORK_YEAR_WEIGHTS = [8, 7, 9, 8, 6, 6, 5, 4, 4, 4, 33];
const USE_WEIGHTS = [56, 2, 6, 2, 20, 6, 1, 1, 1, 1, 2, 1, 0.5, 0.5];

const round = (value: number, digits: number): number => Math.round(value * 10 ** digits) / 10 ** digits;
const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));
const firstOf = (month: number): string => `${Math.floor(month / 12)}-${String((month % 12) + 1).padStart(2, '0')}-01`;
const workYearText = (years: number): string =>
  years === 0 ? '< 1 year' : years === 1 ? '1 year' : years === 10 ? '10+ years' : `${years} years`;

function weighted(random: Random, weights: number[]): number {
  let left = random.next() * weights.reduce((sum, weight) => sum + weight, 0);
  return Math.max(
    0,
    weights.findIndex((weight) => (left -= weight) < 0),
  );
}

function pick(random: Random, labels: Label[]): Label {
  return labels[
    weighted(
      random,
      labels.map(({ weight }) => weight),
    )
  ];
}

function poisson(random: Random, mean: number): number {
  let count = 0;
  for (let product = random.next(), limit = Math.exp(-mean); product > limit; product *= random.next()) count++;
  return count;
}

/** What a credit bureau knows. `strain` is the hidden trait that makes these columns move together. */
function drawCredit(
  random: Random,
  strain: number,
): Record<'score' | 'debtRatio' | 'utilisation' | 'delinquencies' | 'bankruptcies', number> {
  return {
    score: 5 * Math.round(clamp(650 + 38 * Math.exp(-0.42 * strain + 0.42 * random.normal()), 660, 845) / 5),
    debtRatio: round(Math.abs(18 + 3 * strain + 8 * random.normal()), 2),
    utilisation: round(125 * sigmoid(-0.4 + 0.45 * strain + 0.75 * random.normal()), 1),
    delinquencies: poisson(random, 0.2 * Math.exp(0.5 * strain + 0.7 * random.normal())),
    bankruptcies: poisson(random, 0.11 * Math.exp(0.5 * strain)),
  };
}

/** Counts of accounts, which the bureau sometimes lacks altogether. */
function drawAccounts(random: Random, bankruptcies: number): Pick<Loan, 'f0' | 'f1' | 'f2' | 'f3' | 'f4' | 'f5'> {
  if (random.next() < 0.05) return { f0: null, f1: null, f2: null, f3: null, f4: null, f5: null };
  const active = 1 + poisson(random, 4.5);
  const open = active + poisson(random, 2.5);
  return {
    f0: active,
    f1: random.next() < 0.04 ? null : poisson(random, 0.01),
    f2: poisson(random, 7 * Math.exp(0.6 * random.normal())),
    f3: open + poisson(random, 6.5),
    f4: open,
    f5: bankruptcies + poisson(random, 0.4),
  };
}

/**
 * One made-up loan, and its true probability of default, which follows from columns known when it was granted.
 * As in the real book, the `early_return` columns are recorded afterwards, and give the outcome away.
 */
export function drawLoan(random: Random, index: number, language: Language): { loan: Loan; probability: number } {
  const strain = random.normal();
  const { score, debtRatio, utilisation, delinquencies, bankruptcies } = drawCredit(random, strain);
  const amount = 25 * Math.round(clamp(12_000 * Math.exp(0.65 * random.normal()), 500, 40_000) / 25);
  const years = random.next() < sigmoid(-1.3 + 1.6 * Math.log(amount / 12_000)) ? 5 : 3;
  const grading = 0.3 * strain + 0.3 * random.normal() + (years === 5 ? 0.35 : 0);
  const step = clamp(Math.floor(15.5 * Math.exp(0.85 * grading) - 6), 0, 34);
  const grade = 'ABCDEFG'[Math.floor(step / 5)];
  const interest = round(clamp(5.9 + 0.7 * step + 0.45 * random.normal(), 5.31, 30.99), 2);
  const payment = round((amount * interest) / 1200 / (1 - (1 + interest / 1200) ** (-12 * years)), 2);

  const [work, employer, industry] = [WORK_TYPES, EMPLOYER_TYPES, INDUSTRIES].map((labels) => pick(random, labels));
  const workYears = random.next() < 0.06 ? null : weighted(random, WORK_YEAR_WEIGHTS);
  const houses = weighted(random, [50, 39, 10, 1]);
  const marriage = weighted(random, [50, 42, 6, 2]);
  const month = FIRST_MONTH + Math.floor(MONTHS * random.next() ** 0.8);
  const use = weighted(random, USE_WEIGHTS);
  const region = Math.floor(50 * random.next() ** 1.8);

  const probability = sigmoid(
    -3.35 +
      0.115 * step +
      (years === 5 ? 0.35 : 0) +
      0.035 * (debtRatio - 18) -
      0.009 * (score - 695) +
      0.2 * Math.min(delinquencies, 3) +
      0.25 * Math.log(amount / 12_000) +
      (utilisation > 80 ? 0.5 : 0) +
      (houses === 0 ? 0.3 + (debtRatio > 25 ? 0.5 : 0) : 0) +
      (workYears === null ? 0.45 : -0.02 * workYears) +
      (marriage === 1 ? -0.25 : 0) +
      work.risk +
      employer.risk +
      industry.risk,
  );
  const defaulted = random.next() < probability;
  const earlyReturns = !defaulted && random.next() < 0.1 ? 1 + poisson(random, 2) : 0;
  const returned = Math.round(Math.min(amount, earlyReturns * payment * (0.3 + random.next())));

  const loan = {
    loan_id: 100_001 + index,
    user_id: 7_000_001 + 3 * index + random.below(3),
    total_loan: amount,
    year_of_loan: years,
    interest,
    monthly_payment: payment,
    class: grade,
    sub_class: `${grade}${(step % 5) + 1}`,
    work_type: work[language],
    employer_type: employer[language],
    industry: industry[language],
    work_year: workYears === null ? null : workYearText(workYears),
    house_exist: houses,
    house_loan_status: houses === 0 ? 0 : weighted(random, [20, 55, 25]),
    censor_status: weighted(random, [31, 38, 31]),
    marriage,
    offsprings: marriage === 0 ? 0 : Math.min(poisson(random, 1.7), 5),
    issue_date: firstOf(month),
    use,
    post_code: 18 * region + random.below(18),
    region,
    debt_loan_ratio: random.next() < 0.0005 ? null : debtRatio,
    del_in_18month: delinquencies,
    scoring_low: score,
    scoring_high: score + 4,
    pub_dero_bankrup: bankruptcies,
    early_return: earlyReturns,
    early_return_amount: returned,
    early_return_amount_3mon: round(returned * random.next() ** 2, 1),
    recircle_b: Math.round(230 * utilisation * Math.exp(0.85 * random.normal())),
    recircle_u: random.next() < 0.0005 ? null : utilisation,
    initial_list_status: Number(random.next() < 0.42),
    earlies_credit_mon: firstOf(month - clamp(Math.round(170 * Math.exp(0.42 * random.normal())), 36, 600)),
    title: random.next() < 0.9 ? use : 14 + random.below(60_000),
    policy_code: 1,
    ...drawAccounts(random, bankruptcies),
    is_default: Number(defaulted),
  };
  return { loan, probability };
}

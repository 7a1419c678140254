/** Each function of the formula language, as it is written. `formula.help.NAME` in the catalogue explains it. */
export const FORMULA_FUNCTIONS = {
  if: 'if(test, then, otherwise)',
  round: 'round(x, digits)',
  floor: 'floor(x)',
  ceil: 'ceil(x)',
  abs: 'abs(x)',
  min: 'min(a, b)',
  max: 'max(a, b)',
  mod: 'mod(a, b)',
  sqrt: 'sqrt(x)',
  ln: 'ln(x)',
  exp: 'exp(x)',
  year: 'year(date)',
  quarter: 'quarter(date)',
  month: 'month(date)',
  day: 'day(date)',
  months_between: 'months_between(start, end)',
  date: 'date("2016-10-01")',
  number: 'number(text)',
  left: 'left(text, count)',
  length: 'length(text)',
  contains: 'contains(text, "part")',
  starts_with: 'starts_with(text, "part")',
  is_missing: 'is_missing(x)',
  if_missing: 'if_missing(x, instead)',
} as const;
export type FunctionName = keyof typeof FORMULA_FUNCTIONS;

export const FORMULA_KEYWORDS = ['and', 'or', 'not', 'true', 'false'];
export const BARE_NAME = '[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*';

/** A column's name as a formula writes it. */
export function columnReference(name: string): string {
  const isBare = new RegExp(`^${BARE_NAME}$`, 'u').test(name) && !FORMULA_KEYWORDS.includes(name.toLowerCase());
  return isBare ? name : `[${name.replaceAll(']', ']]')}]`;
}

export const DECIMAL_MARKS = ['.', ','] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

export interface WrittenNumber {
  value: number;
  /** The currency or percent sign that was taken off, or nothing. */
  sign: string;
  /** It had thousands separators. */
  grouped: boolean;
  /** It was negative by brackets or by a trailing minus. */
  accounting: boolean;
}

/** A double holds every whole number of this many digits. Longer ones are ids, and stay text. */
export const EXACT_DIGITS = 15;
const LONGEST_NUMBER = 400;

const CODES = 'USD|EUR|GBP|CNY|RMB|JPY|INR|CHF|CAD|AUD|HKD|TWD|SGD|RUB|PLN|CZK|SEK|NOK|DKK|BRL|MXN|ZAR|KES|NGN';
const SIGN_BEFORE = new RegExp(`^(?:(?:US|HK|NT|CA|AU|R|S|C|A)?\\p{Sc}|(?:${CODES})|Rs\\.?|kr\\.?) ?`, 'u');
const SIGN_AFTER = new RegExp(` ?(?:%|\\p{Sc}|${CODES}|元|円|zł|Kč|kr\\.?|руб\\.?|Ft)$`, 'u');
const DIGITS: Record<DecimalMark, RegExp> = {
  '.': /^(\d*|[1-9]\d{0,2}(?:([, '])\d{3})(?:\2\d{3})*|[1-9]\d?(,)(?:\d{2},)+\d{3})(?:\.(\d*))?(?:[eE]([+-]?\d{1,3}))?$/,
  ',': /^(\d*|[1-9]\d{0,2}(?:([. '])\d{3})(?:\2\d{3})*|())(?:,(\d+))?(?:[eE]([+-]?\d{1,3}))?$/,
};

function plainSpelling(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.trim();
  return text
    .replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/[−–]/g, '-')
    .replace(/’/g, "'")
    .replace(/\s/g, ' ')
    .trim();
}

/**
 * Reads a number as people write it: `1,234.50`, `($1,200.00)`, `10.65%` (10.65), `1 234,5 €`. Whole numbers with
 * leading zeros or more digits than a double holds are codes, and are read only with `evenCodes`.
 */
export function readNumber(text: string, decimal: DecimalMark, evenCodes = false): WrittenNumber | undefined {
  if (text.length > LONGEST_NUMBER) return undefined;
  let rest = plainSpelling(text);
  let [sign, polarity] = ['', ''];
  for (let before = ''; before !== rest;) {
    before = rest;
    const mark = sign ? null : (SIGN_BEFORE.exec(rest) ?? SIGN_AFTER.exec(rest));
    if (mark) {
      sign = mark[0].trim();
      rest = rest.slice(0, mark.index) + rest.slice(mark.index + mark[0].length);
      // Accounting formats show zero as a dash.
      if (rest.trim() === '-' && sign !== '%') rest = '0';
    } else if (polarity) break;
    else if (rest.startsWith('(') && rest.endsWith(')')) [polarity, rest] = ['(', rest.slice(1, -1)];
    else if (/^[+-]/.test(rest)) [polarity, rest] = [rest[0], rest.slice(1)];
    else if (/\d-$/.test(rest)) [polarity, rest] = ['(', rest.slice(0, -1)];
    rest = rest.trim();
  }

  const match = DIGITS[decimal].exec(rest);
  if (!match) return undefined;
  const [, written, separator, indianSeparator, fraction = '', exponent] = match;
  const whole = written.replace(/\D/g, '');
  if (!whole && !fraction) return undefined;
  const isCode = (whole.length > EXACT_DIGITS && !/[1-9]/.test(fraction)) || (/^0\d/.test(whole) && !fraction);
  if (isCode && !evenCodes) return undefined;
  const size = Number(`${whole || 0}.${fraction || 0}e${exponent ?? 0}`);
  if (!Number.isFinite(size)) return undefined;
  return {
    value: polarity === '-' || polarity === '(' ? 0 - size : size,
    sign,
    grouped: Boolean(separator || indianSeparator),
    accounting: polarity === '(',
  };
}

/** The number that a text stands for, if it is one. */
export function parseNumber(text: string, decimal: DecimalMark = '.'): number | undefined {
  return readNumber(text, decimal, true)?.value;
}

import { isMissingWord } from './words';

/** A longer list of different texts is not a scale. */
export const MOST_ORDERED_TEXTS = 500;

const DAYS_IN: [RegExp, number][] = [
  [/^(?:years?|yrs?|y|年|岁|歲|jahre?n?|ans?|años?)$/, 360],
  [/^(?:months?|mos?|mths?|mons?|m|个月|個月|月|期|monate?n?|mois|mes|meses)$/, 30],
  [/^(?:weeks?|wks?|周|週|wochen?)$/, 7],
  [/^(?:days?|d|天|日|tage?n?|jours?|días?)$/, 1],
];
const BELOW = /^(?:<(?!=)|less than|under|below|少于|小于|不足|不满|不到)\s*|\s*(?:以下|以内)$/;
const ABOVE = /^(?:>(?!=)|more than|over|above|大于|超过)\s*/;
const INCLUSIVE = /^(?:[<>]=|[≤≥]|up to|at least)\s*|\s*(?:\+|及?以上|及以下|(?:or|and) (?:more|over|above|less))$/;
const AMOUNT = /^(\d{1,9}(?:\.\d+)?)(\+|\s*(?:-|–|~|to|至|到)\s*\d{1,9}(?:\.\d+)?)?\s*(\p{L}*)\.?$/u;
const RATINGS = 'AAA AA+ AA AA- A+ A A- BBB+ BBB BBB- BB+ BB BB- B+ B B- CCC+ CCC CCC- CC C D'.split(' ');

interface Quantity {
  value: number;
  unitDays?: number;
  /** Nothing but digits. */
  isBare: boolean;
}

function readQuantity(text: string): Quantity | undefined {
  if (text.length > 40) return undefined;
  const spelling = text.normalize('NFKC').trim().toLowerCase();
  const inclusive = spelling.replace(INCLUSIVE, '');
  const step = BELOW.test(inclusive) ? -1 : ABOVE.test(inclusive) ? 1 : 0;
  const match = AMOUNT.exec(inclusive.replace(BELOW, '').replace(ABOVE, ''));
  if (!match) return undefined;
  const [, digits, , unit] = match;
  const unitDays = DAYS_IN.find(([names]) => names.test(unit))?.[1];
  if (unit && !unitDays) return undefined;
  return { value: Number(digits) + step, unitDays, isBare: digits === spelling };
}

function gradeNumber(text: string): number | undefined {
  const [, letter, step] = /^([A-G])([1-5])?$/.exec(text.trim()) ?? [];
  if (!letter) return undefined;
  const place = letter.charCodeAt(0) - 'A'.charCodeAt(0);
  return step ? place * 5 + Number(step) : place + 1;
}

/**
 * The number that an ordered text stands for: `10+ years` is 10, `< 1 year` 0, `36 months` 36, `3年` 3, a range its
 * lower end, the grades `A` to `G` 1 to 7, and `A1` to `G5` 1 to 35.
 */
export function orderedNumber(text: string): number | undefined {
  return gradeNumber(text) ?? readQuantity(text)?.value;
}

function scaleOf(texts: string[]): number[] | undefined {
  if (texts.some((text) => /^(?:AA|BB)/.test(text)) && texts.every((text) => RATINGS.includes(text))) {
    return texts.map((text) => RATINGS.indexOf(text) + 1);
  }
  if (texts.every((text) => gradeNumber(text) !== undefined && text.length === texts[0].length)) {
    // Two letters alone, such as C and D, are more often codes than grades.
    const isScale = texts[0].length === 2 || texts.length > 2 || texts.includes('A');
    return isScale ? texts.map((text) => gradeNumber(text)!) : undefined;
  }
  const quantities = texts.flatMap((text) => readQuantity(text) ?? []);
  if (quantities.length < texts.length || quantities.every(({ isBare }) => isBare)) return undefined;
  const largestUnit = Math.max(...quantities.map(({ unitDays }) => unitDays ?? 0));
  return quantities.map(({ value, unitDays }) => (unitDays ? value * (unitDays / largestUnit) : value));
}

/** The scale that a column's different texts form, lowest first, if they form one. Words like `n/a` are left out. */
export function orderOf(levels: string[]): { text: string; value: number }[] | undefined {
  const texts = levels.filter((text) => !isMissingWord(text));
  if (texts.length === 0 || texts.length > MOST_ORDERED_TEXTS) return undefined;
  return scaleOf(texts)
    ?.map((value, index) => ({ text: texts[index], value }))
    .sort((a, b) => a.value - b.value);
}

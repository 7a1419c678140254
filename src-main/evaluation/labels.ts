import type { Target } from '../api/dataset';
import { parseBoolean } from '../api/values/words';
import { allRows } from '../features/distribution';
import type { FrameColumn } from '../features/frame';
import { rowsWhere } from './splits';

const UNLABELLED = 2;
const DAY_MS = 86_400_000;

function numberOf(text: string, type: FrameColumn['type'], areAnswers: boolean): number {
  if (type === 'date') return Date.parse(text) / DAY_MS;
  return parseBoolean(text, areAnswers) ?? (text.trim() === '' ? NaN : Number(text));
}

/**
 * Each row's label (1 for default, else 0), and the rows that have one. A target may come from another file, so a value
 * that it does not list is also sought in other letter case, and a yes or no in its other spellings.
 */
export function readLabels(column: FrameColumn, { bad, good }: Target): { labels: Uint8Array; labelled: Uint32Array } {
  const areAnswers = [...good, ...bad].every((text) => parseBoolean(text, true) !== undefined);
  const meaningOf = (text: string): string | number => parseBoolean(text, areAnswers) ?? text.trim().toLowerCase();
  const [labelOf, labelOfMeaning] = [new Map<string | number, number>(), new Map<string | number, number>()];
  for (const [label, values] of [good, bad].entries()) {
    for (const text of values) {
      labelOf.set(column.type === 'text' ? text : numberOf(text, column.type, areAnswers), label);
      const meaning = meaningOf(text);
      labelOfMeaning.set(meaning, (labelOfMeaning.get(meaning) ?? label) === label ? label : UNLABELLED);
    }
  }
  labelOf.delete(NaN);

  const labels = new Uint8Array(column.type === 'text' ? column.codes.length : column.values.length);
  if (column.type === 'text') {
    const ofLevel = column.levels.map(
      (level) => labelOf.get(level) ?? labelOfMeaning.get(meaningOf(level)) ?? UNLABELLED,
    );
    for (let row = 0; row < labels.length; row++) {
      labels[row] = column.codes[row] < 0 ? UNLABELLED : ofLevel[column.codes[row]];
    }
  } else {
    for (let row = 0; row < labels.length; row++) labels[row] = labelOf.get(column.values[row]) ?? UNLABELLED;
  }
  const labelled = rowsWhere(allRows(labels.length), (row) => labels[row] !== UNLABELLED);
  for (let row = 0; row < labels.length; row++) labels[row] &= 1;
  return { labels, labelled };
}

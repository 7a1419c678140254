import { orderOf } from '../api/values/ordered';

type Step = { text: string; value: number };

const GRADES = [...'ABCDEFG'].flatMap((letter) => ['', ...'12345'].map((step) => letter + step));
const LARGEST_COUNT = 120;

/**
 * Steps of a scale that the data lacks but a later file may hold, such as `G5` after `G4`, or `48 months` between `36`
 * and `60 months`. They are listed in the model, rather than parsed when met, so that its SQL reads them too.
 */
export function furtherSteps(order: Step[]): Step[] {
  const known = order.map(({ text }) => text);
  const counted = known.flatMap((text) => (/^\s*\d+ ?\p{L}+$/u.test(text) ? [text] : [])).at(-1);
  const largest = counted ? Math.min(2 * Number.parseInt(counted), LARGEST_COUNT) : -1;
  const counts = Array.from({ length: largest + 1 }, (_, count) => counted!.replace(/\d+/, String(count)));
  const candidates = counted ? counts : GRADES.filter((grade) => grade.length === known[0].length);

  const whole = orderOf([...new Set([...known, ...candidates])]) ?? [];
  const valueOf = new Map(whole.map(({ text, value }) => [text, value]));
  if (order.some(({ text, value }) => valueOf.get(text) !== value)) return [];
  return whole.filter(({ text }) => !known.includes(text));
}

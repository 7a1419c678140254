import * as z from 'zod';
import { quantile } from './distribution';

export type Scaling = 'robust' | 'standard';

/** The share of the rows at each end that `robust` scaling pulls in. */
const TAIL = 0.005;
/** Beyond this skewness a column is an amount or a count, whose ratios say more than its differences. */
const SKEWED = 2;

/** Far beyond any real amount, yet small enough that sums of squares stay finite. */
const LARGEST = 1e100;

/** A value is held between `low` and `high`, put on a log scale if `log` is given, then centred and divided. */
export const scaleSchema = z
  .object({
    low: z.number(),
    high: z.number(),
    log: z.object({ origin: z.number(), unit: z.number().positive() }).optional(),
    centre: z.number(),
    spread: z.number().positive(),
  })
  .refine(({ low, high }) => low <= high, { path: ['high'] });
export type Scale = z.infer<typeof scaleSchema>;

export function scaled({ low, high, log, centre, spread }: Scale, value: number): number {
  let held = value < low ? low : value > high ? high : value;
  if (log) {
    const distance = (held - log.origin) / log.unit;
    held = distance < 0 ? -Math.log(1 - distance) : Math.log(1 + distance);
  }
  return (held - centre) / spread;
}

/** `sorted` holds a sample of the training values, and `range` the extremes of them all. */
export function fitScale(sorted: Float64Array, range: { min: number; max: number }, scaling: Scaling): Scale {
  const bounded = (value: number): number => Math.max(-LARGEST, Math.min(LARGEST, value));
  const whole = { low: bounded(range.min), high: bounded(range.max), centre: 0, spread: 1 };
  if (scaling === 'standard') return standardised(whole, sorted);

  // At least the one most extreme value goes, however small the table.
  const trimmed = sorted.length < 20 ? 0 : Math.ceil(TAIL * sorted.length);
  const clipped = { ...whole, low: bounded(sorted[trimmed]), high: bounded(sorted[sorted.length - 1 - trimmed]) };
  if (clipped.low === clipped.high) return asFlag(nearestOthers(whole, sorted, clipped.low), sorted);
  if (sorted.every((value) => value <= clipped.low || value >= clipped.high)) return asFlag(clipped, sorted);

  if (Math.abs(moments(clipped, sorted).skewness) <= SKEWED) return standardised(clipped, sorted);
  const origin = bounded(quantile(sorted, 0.5));
  const distances = sorted.map((value) => Math.abs(bounded(value) - origin)).filter((distance) => distance > 0);
  return standardised({ ...clipped, log: { origin, unit: quantile(distances.sort(), 0.5) } }, sorted);
}

/** For a column that is nearly always `usual`: any other value counts as much as the nearest one. */
function nearestOthers(whole: Scale, sorted: Float64Array, usual: number): Scale {
  const low = Math.max(whole.low, sorted.findLast((value) => value < usual) ?? whole.low);
  const high = Math.min(whole.high, sorted.find((value) => value > usual) ?? whole.high);
  return { ...whole, low, high };
}

/** A flag keeps a step of 1, like a category: dividing by its deviation would blow a rare one up. */
function asFlag(scale: Scale, sorted: Float64Array): Scale {
  return { ...scale, centre: moments(scale, sorted).mean, spread: scale.high - scale.low || 1 };
}

function standardised(scale: Scale, sorted: Float64Array): Scale {
  const { mean, deviation } = moments(scale, sorted);
  return deviation > 0 ? { ...scale, centre: mean, spread: deviation } : asFlag(scale, sorted);
}

function moments(scale: Scale, sorted: Float64Array): { mean: number; deviation: number; skewness: number } {
  const values = new Float64Array(sorted.length);
  let sum = 0;
  for (let at = 0; at < sorted.length; at++) sum += values[at] = scaled(scale, sorted[at]);
  const mean = sum / values.length;
  let squares = 0;
  let cubes = 0;
  for (let at = 0; at < values.length; at++) {
    const distance = values[at] - mean;
    squares += distance * distance;
    cubes += distance * distance * distance;
  }
  const deviation = values[0] === values[values.length - 1] ? 0 : Math.sqrt(squares / values.length);
  return { mean, deviation, skewness: deviation > 0 ? cubes / values.length / deviation ** 3 : 0 };
}

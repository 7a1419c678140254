import * as z from 'zod';
import { quantile, quantileRows, sortedValues } from './distribution';
import type { FeatureColumn, FeatureTable } from './feature-table';
import { fitScale, scaleSchema, type Scaling } from './scaling';

/** Solvers hold a square matrix of the columns, so past this many the least common categories share a column. */
const MAX_ONE_HOT = 800;

export const NO_COLUMN = -1;

const column = z.int().min(NO_COLUMN);

const encodingSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('number'), column, missing: column, fill: z.number(), scale: scaleSchema }),
  z.object({ kind: z.literal('category'), places: z.array(column), missing: column }),
]);
/** The columns of the design matrix that one feature fills. `missing` is set to 1 where it has no value. */
export type Encoding = z.infer<typeof encodingSchema>;

/** How features become the columns of a design matrix: first `numbers` scaled ones, then flags up to `width`. */
export interface Design {
  numbers: number;
  width: number;
  encodings: Encoding[];
}

export function columnsOf(encoding: Encoding): number[] {
  const own = encoding.kind === 'number' ? [encoding.column] : encoding.places;
  return [...new Set([...own, encoding.missing])].filter((at) => at !== NO_COLUMN);
}

export function designSchema(features: { categories: number }[]): z.ZodType<Design> {
  return z
    .object({ numbers: z.int().min(0), width: z.int().min(0).max(65_535), encodings: z.array(encodingSchema) })
    .refine(({ numbers, width, encodings }) => {
      const isFlag = (at: number): boolean => at === NO_COLUMN || (at >= numbers && at < width);
      const fits = (encoding: Encoding, at: number): boolean =>
        isFlag(encoding.missing) &&
        (encoding.kind === 'number'
          ? features[at].categories === 0 && encoding.column >= 0 && encoding.column < numbers
          : features[at].categories > 0 &&
            features[at].categories === encoding.places.length &&
            encoding.places.every(isFlag));
      return numbers <= Math.min(width, features.length) && encodings.length === features.length && encodings.every(fits);
    });
}

/** Learned from `rows` alone. */
export function fitDesign({ columns }: FeatureTable, rows: Uint32Array, scaling: Scaling): Design {
  const sample = quantileRows(rows);
  const counts = columns.map((feature) => (feature.categories > 0 ? countPlaces(feature, rows) : undefined));
  const placeCounts = counts.flatMap((own) => own?.slice(0, -1) ?? []).sort((first, second) => second - first);
  const tooFew = placeCounts[MAX_ONE_HOT] ?? 0;

  const numbers = columns.filter(({ categories }) => categories === 0).length;
  let nextNumber = 0;
  let width = numbers;
  const encodings = columns.map(({ values }, at): Encoding => {
    const own = counts[at];
    if (own) {
      let pool: number | undefined;
      const places = own.slice(0, -1).map((count) => (count === 0 ? NO_COLUMN : count > tooFew ? width++ : (pool ??= width++)));
      return { kind: 'category', places, missing: own[own.length - 1] > 0 ? width++ : NO_COLUMN };
    }
    const range = rangeOf(values, rows);
    let sorted = sortedValues(values, sample);
    if (sorted.length < sample.length / 10) sorted = sortedValues(values, rows);
    const empty = sorted.length === 0;
    return {
      kind: 'number',
      column: nextNumber++,
      missing: range.missing > 0 ? width++ : NO_COLUMN,
      fill: empty ? 0 : quantile(sorted, 0.5),
      scale: empty ? { low: 0, high: 0, centre: 0, spread: 1 } : fitScale(sorted, range, scaling),
    };
  });
  return { numbers, width, encodings };
}

/** The rows in each place, and last those with none. */
function countPlaces({ categories, values }: FeatureColumn, rows: Uint32Array): number[] {
  const counts = new Uint32Array(categories + 1);
  for (let at = 0; at < rows.length; at++) {
    const place = values[rows[at]];
    counts[Number.isNaN(place) ? categories : place]++;
  }
  return [...counts];
}

function rangeOf(values: Float64Array, rows: Uint32Array): { min: number; max: number; missing: number } {
  let min = Infinity;
  let max = -Infinity;
  let missing = 0;
  for (let at = 0; at < rows.length; at++) {
    const value = values[rows[at]];
    if (value < min) min = value;
    if (value > max) max = value;
    if (Number.isNaN(value)) missing++;
  }
  return { min, max, missing };
}

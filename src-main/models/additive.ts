import * as z from 'zod';
import { ascendingNumbers } from '../api/preparation';
import { binOf, quantileRows } from '../features/distribution';
import type { FeatureTable } from '../features/feature-table';
import { scaled, scaleSchema, type Scale } from '../features/scaling';
import type { Family } from './family';
import { sqlNumber } from './sql-text';

const missing = z.number();

const termSchema = z.discriminatedUnion('kind', [
  /** `offset + weight·x + square·x²` of the scaled value x. */
  z.object({
    kind: z.literal('curve'),
    scale: scaleSchema,
    offset: z.number(),
    weight: z.number(),
    square: z.number().optional(),
    missing,
  }),
  z.object({ kind: z.literal('steps'), edges: ascendingNumbers, values: z.array(z.number()), missing }),
  z.object({ kind: z.literal('places'), values: z.array(z.number()), missing }),
]);
export type Term = z.infer<typeof termSchema>;

/** A score that is a sum with one term for each feature. A term averages 0 over the training rows. */
export interface Additive {
  intercept: number;
  terms: Term[];
}

function termValue(term: Term, value: number): number {
  if (Number.isNaN(value)) return term.missing;
  if (term.kind === 'places') return term.values[value | 0];
  if (term.kind === 'steps') return term.values[binOf(term.edges, value)];
  const x = scaled(term.scale, value);
  return term.offset + x * (term.weight + (term.square ?? 0) * x);
}

/** Each term's share of the mean absolute effect on the score. */
export function additiveImportance({ terms }: Additive, features: FeatureTable, rows: Uint32Array): number[] {
  const sample = quantileRows(rows);
  return asShares(
    terms.map((term, feature) => {
      const { values } = features.columns[feature];
      let sum = 0;
      for (let at = 0; at < sample.length; at++) sum += Math.abs(termValue(term, values[sample[at]]));
      return sum;
    }),
  );
}

export function asShares(amounts: number[]): number[] {
  const total = amounts.reduce((sum, amount) => sum + amount, 0);
  return amounts.map((amount) => (total > 0 ? amount / total : 0));
}

/** `scaled`, for a column of numbers. */
export function scaledSql({ low, high, log, centre, spread }: Scale, name: string): string {
  const [lowest, highest] = [low, high].map(sqlNumber);
  let held = `CASE WHEN ${name} < ${lowest} THEN ${lowest} WHEN ${name} > ${highest} THEN ${highest} ELSE ${name} END`;
  if (log) {
    const distance = `(${held} - ${sqlNumber(log.origin)}) / ${sqlNumber(log.unit)}`;
    held = `SIGN(${distance}) * LN(1 + ABS(${distance}))`;
  }
  return `((${held} - ${sqlNumber(centre)}) / ${sqlNumber(spread)})`;
}

function termSql(term: Term, name: string): string {
  const ifMissing = `CASE WHEN ${name} IS NULL THEN ${sqlNumber(term.missing)}`;
  if (term.kind === 'curve') {
    const x = scaledSql(term.scale, name);
    const slope = term.square
      ? `(${sqlNumber(term.weight)} + ${sqlNumber(term.square)} * ${x})`
      : sqlNumber(term.weight);
    return `${ifMissing} ELSE ${sqlNumber(term.offset)} + ${x} * ${slope} END`;
  }
  const branches = term.values.map((value, at) => {
    if (at === term.values.length - 1) return `ELSE ${sqlNumber(value)}`;
    return `WHEN ${name} ${term.kind === 'steps' ? `<= ${sqlNumber(term.edges[at])}` : `= ${at}`} THEN ${sqlNumber(value)}`;
  });
  return `${ifMissing} ${branches.join(' ')} END`;
}

function fitsFeature(term: Term, categories: number): boolean {
  if (term.kind === 'places') return categories > 0 && term.values.length === categories;
  return categories === 0 && (term.kind === 'curve' || term.values.length === term.edges.length + 1);
}

/** All that additive families have in common: they differ only in how they find their terms. */
export const additiveFamily: Required<Pick<Family<Additive>, 'schema' | 'predict' | 'explain' | 'sqlTerms'>> = {
  schema: (features) =>
    z.object({
      intercept: z.number(),
      terms: z
        .array(termSchema)
        .refine(
          (terms) =>
            terms.length === features.length && terms.every((term, at) => fitsFeature(term, features[at].categories)),
        ),
    }),

  predict({ intercept, terms }, features, rows) {
    const scores = new Float64Array(rows.length).fill(intercept);
    terms.forEach((term, feature) => {
      const { values } = features.columns[feature];
      for (let at = 0; at < rows.length; at++) scores[at] += termValue(term, values[rows[at]]);
    });
    return scores;
  },

  explain({ intercept, terms }, features, rows) {
    const contributions = new Float64Array(rows.length * terms.length);
    terms.forEach((term, feature) => {
      const { values } = features.columns[feature];
      for (let at = 0; at < rows.length; at++) {
        contributions[at * terms.length + feature] = termValue(term, values[rows[at]]);
      }
    });
    return { base: intercept, contributions };
  },

  sqlTerms: ({ intercept, terms }, names) => [
    sqlNumber(intercept),
    ...terms.map((term, at) => termSql(term, names[at])),
  ],
};

import * as z from 'zod';
import { storedNumber } from './text';

const numbers = z.array(storedNumber);

/** Loans by outcome and by verdict. A loan is flagged when its probability is at or above the cut-off. */
const confusionSchema = z.object({
  truePositives: z.number(),
  falsePositives: z.number(),
  falseNegatives: z.number(),
  trueNegatives: z.number(),
});
export type Confusion = z.infer<typeof confusionSchema>;

const metricsSchema = z.object({
  auc: storedNumber,
  /** DeLong's 95% interval. */
  aucLow: storedNumber,
  aucHigh: storedNumber,
  gini: storedNumber,
  ks: storedNumber,
  averagePrecision: storedNumber,
  brier: storedNumber,
  logLoss: storedNumber,
  accuracy: storedNumber,
  /** The accuracy of always saying "no default". */
  baselineAccuracy: storedNumber,
  precision: storedNumber,
  recall: storedNumber,
  f1: storedNumber,
});
export type Metrics = z.infer<typeof metricsSchema>;

const curvesSchema = z.object({
  /** The counts of bad and good loans flagged as the cut-off falls, from none to all: every ranking curve comes from these. */
  ranking: z.object({ bad: numbers, good: numbers }),
  /** Bands of about equal size, safest first. */
  calibration: z.array(z.object({ loans: z.number(), predicted: storedNumber, observed: storedNumber })),
  /** Counts in equal bands of probability from 0 to 1. */
  distribution: z.object({ bad: numbers, good: numbers }),
});
export type Curves = z.infer<typeof curvesSchema>;

/** How a model did on rows it had not seen. With folds, metrics are means; counts and curves pool the folds. */
export const judgementSchema = z.object({
  metrics: metricsSchema,
  confusion: confusionSchema,
  curves: curvesSchema,
  foldAucs: numbers,
});
export type Judgement = z.infer<typeof judgementSchema>;

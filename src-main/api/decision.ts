import * as z from 'zod';
import type { Message, Text } from '../i18n/message';
import type { Cell, Column } from './dataset';
import type { Model } from './model';
import type { Input } from './preparation';
import type { ReadOptions } from './reading';
import type { Scaling } from './scorecard';

/** A column of the dataset, or one figure for every loan. A loan with no usable value in the column gets the median. */
const figureSchema = (
  max: number,
): z.ZodType<{ column: string } | { value: number }, { column: string } | { value: number }> =>
  z.union([z.object({ column: z.string() }), z.object({ value: z.number().min(0).max(max) })]);

/** What a loan earns and loses. Typed rates are yearly, from 0 to 1; a typed term is in months. */
export const economicsSchema = z.object({
  amount: figureSchema(1e15),
  rate: figureSchema(10),
  term: figureSchema(1200),
  /** The yearly cost of funding and servicing. */
  costRate: z.number().min(0).max(10),
  lossGivenDefault: z.number().min(0).max(1),
  targetBadRate: z.number().min(0).max(1),
});
export type Economics = z.infer<typeof economicsSchema>;

/** Assumed until the user types others, where no column gives them. */
export const TYPED_FIGURES = { amount: 10_000, rate: 0.12, term: 36 };

/** Totals over a set of loans. */
export interface Book {
  loans: number;
  bad: number;
  exposure: number;
  /** Probability × loss given default × exposure. */
  expectedLoss: number;
  /** What the repaid loans earned, less what the defaults lost. */
  profit: number;
}

/** The loans approved at a cut-off: those whose probability is under it. */
export interface Approved extends Book {
  cutOff: number;
}

export interface Strategy {
  all: Book;
  /** By rising cut-off. */
  curve: Approved[];
  /** From the safest risk band to the riskiest. */
  bands: (Book & { from: number; to: number })[];
}

export interface Rate {
  value: number;
  /** The 95% interval. */
  low: number;
  high: number;
}

/** A group with fewer loans is marked as small. */
export const SMALL_GROUP = 100;

export interface GroupOutcome {
  loans: number;
  /** Too few loans to judge by, or to compare others with. */
  small: boolean;
  approval: Rate;
  bad: Rate;
  auc: Rate;
  /** The share of good loans declined. */
  goodDeclined: Rate;
  /** The share of bad loans approved. */
  badApproved: Rate;
  /** The approval rate over that of the reference group. */
  impactRatio: Rate;
  isReference: boolean;
}

export interface ModelHeading {
  id: number;
  name: string;
  /** Null for a model from a file. */
  datasetId: number | null;
  hasRun: boolean;
  /** It is its run's scorecard. */
  isScorecard: boolean;
  /** It led its run. */
  isBest: boolean;
}

export interface ModelDetails extends Pick<
  Model,
  'family' | 'cutOff' | 'bands' | 'target' | 'trainedOn' | 'importance'
> {
  id: number;
  name: string;
  datasetId: number | null;
  /** Where its held-out rows are, if it has any. */
  heldOutDatasetId?: number;
  inputs: Input[];
  hasSql: boolean;
  /** The inputs that it relies on although training warned that they may leak the outcome. */
  suspects: string[];
  /** A scorecard's. */
  scaling?: Scaling;
  /** How to read a file that is to be scored. */
  readOptions: ReadOptions;
}

/** The loans with known outcomes that figures rest on. */
export interface Basis {
  dataset: string;
  /** `trained`: the whole dataset that the model learned from, which flatters it. */
  kind: 'heldOut' | 'other' | 'trained';
}

export interface CutOffAnalysis extends Strategy {
  basis: Basis;
  economics: Economics;
  /** How the columns were read. */
  notes: Message[];
}

export interface FairnessAnalysis {
  basis: Basis;
  column: string;
  isInput: boolean;
  cutOff: number;
  groups: (GroupOutcome & { label: Text })[];
}

export interface Shift {
  psi: number;
  rows: number;
  /** The mean index of samples of these sizes from one population. */
  chance: number;
  bins: { label: Text; expected: number; actual: number }[];
}

export interface StabilityAnalysis {
  dataset: string;
  timeColumn?: string;
  /** One for the whole dataset, or one for each period that has rows, in order. */
  samples: {
    label: Text;
    rows: number;
    meanProbability: number;
    score: Shift;
    columns: (Shift & { name: string })[];
  }[];
}

export interface ApplicantScore {
  probability: number;
  method: 'exact' | 'treeShap' | 'sampled';
  /** In log-odds. With the reasons' contributions it adds up to the applicant's. */
  base: number;
  reasons: { name: string; value: Cell; contribution: number }[];
  points?: number;
  notices: Message[];
}

export const SQL_DIALECTS = ['sqlite', 'spark'] as const;

export interface Deployment {
  /** The query, or the start of a long one. */
  sql: string;
  characters: number;
  /** The SQLite query run on the first rows of a dataset, beside `predict`. */
  check?: { dataset: string; rows: number; largestDifference: number };
}

/** Whether a column can give a loan's amount, rate or term. */
export function hasNumbers({ type, role, order }: Column): boolean {
  return role !== 'id' && role !== 'target' && (type === 'integer' || type === 'number' || order !== undefined);
}

/** Every step of an ordered input's scale, lowest first, whether or not the training rows had it. */
export function stepsOf({ order, further }: Input & { kind: 'ordered' }): { text: string; value: number }[] {
  return [...order, ...further].sort((a, b) => a.value - b.value);
}

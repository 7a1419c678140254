import * as z from 'zod';
import { call, idSchema, inputPaths, outputPath } from '../call';
import type { Cell } from '../dataset';
import {
  economicsSchema,
  SQL_DIALECTS,
  type ApplicantScore,
  type CutOffAnalysis,
  type Deployment,
  type FairnessAnalysis,
  type ModelDetails,
  type ModelHeading,
  type StabilityAnalysis,
} from '../decision';
import { cardEditsSchema, type CardDraft, type PointsTable } from '../scorecard';
import { scoreOptionsSchema, type Scoring } from '../scoring';

const model = z.object({ modelId: idSchema });
const onDataset = model.extend({ datasetId: idSchema });
/** On the model's held-out rows, unless a dataset is named. */
const onOutcomes = model.extend({ datasetId: idSchema.optional() });
const sql = model.extend({ dialect: z.enum(SQL_DIALECTS), table: z.string().min(1) });
const edited = model.extend({ edits: cardEditsSchema });
const name = z.string().trim().min(1).max(200);

const quick = { lane: 'quick' } as const;
const query = { lane: 'query' } as const;

export const decideCalls = {
  'decide.models': call<ModelHeading[]>()(z.undefined(), quick),
  'decide.model': call<ModelDetails>()(model, quick),
  /** Gives the new model's id. */
  'decide.loadModel': call<number>()(z.object({ inputPaths }), { ...query, changes: true }),
  'decide.saveModel': call<void>()(model.extend({ outputPath }), query),
  'decide.renameModel': call<void>()(model.extend({ name }), { ...quick, changes: true }),
  'decide.removeModel': call<void>()(model, { ...query, changes: true }),

  /** Without `economics`, those saved with the cut-off, or else a guess. */
  'decide.cutOff': call<CutOffAnalysis>()(onOutcomes.extend({ economics: economicsSchema.optional() }), query),
  'decide.saveCutOff': call<void>()(
    model.extend({ cutOff: z.number().min(0).max(1), economics: economicsSchema.optional() }),
    { ...query, changes: true },
  ),

  'decide.score': call<Scoring>()(onDataset, { lane: 'long', title: 'score.job', changes: true }),
  'decide.lastScoring': call<Scoring | null>()(onDataset, quick),
  'decide.exportScores': call<void>()(onDataset.extend({ outputPath, ...scoreOptionsSchema.shape }), {
    lane: 'long',
    title: 'score.exportJob',
  }),

  /** A row by its number from 1, or by a value of an id column. `values` are in the order of the model's inputs. */
  'decide.applicantRow': call<{ row: number; id: string; values: Cell[] }>()(
    onDataset.extend({ find: z.union([z.int(), z.string()]) }),
    query,
  ),
  'decide.applicant': call<ApplicantScore>()(
    model.extend({ values: z.array(z.union([z.string(), z.number(), z.null()])) }),
    quick,
  ),

  'decide.points': call<PointsTable>()(model, quick),
  'decide.draftCard': call<CardDraft>()(edited.extend({ feature: z.int().nonnegative() }), query),
  /** Saves the edited card as a new model, and gives its id. */
  'decide.saveCard': call<number>()(edited.extend({ name }), { ...query, changes: true }),
  'decide.exportPoints': call<void>()(edited.extend({ outputPath }), query),

  'decide.stability': call<StabilityAnalysis>()(onDataset.extend({ timeColumn: z.string().optional() }), query),
  'decide.fairness': call<FairnessAnalysis>()(onOutcomes.extend({ column: z.string() }), query),

  'decide.deployment': call<Deployment>()(sql, query),
  'decide.saveSql': call<void>()(sql.extend({ outputPath }), query),
};

import type { Family } from '../family';
import { predictEnsemble } from './predict';
import { explainEnsemble } from './shapley';
import { ensembleSql } from './sql';
import { ensembleSchema, type Ensemble } from './tree';

/** All that a family of trees does after fitting. */
export const ensembleScoring = {
  schema: ensembleSchema,
  predict: predictEnsemble,
  explain: explainEnsemble,
  sqlTerms: ensembleSql,
} satisfies Partial<Family<Ensemble>>;

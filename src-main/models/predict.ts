import { UserError } from '../api/errors';
import type { Model } from '../api/model';
import { allRows } from '../features/distribution';
import type { FeatureTable } from '../features/feature-table';
import { calibratedLogOdds } from './calibration';
import { sigmoid } from './log-odds';
import { familyOf } from './registry';

/** The probability of default of each of `rows`, in a table that the model's preparation made. */
export function predict(
  model: Model,
  features: FeatureTable,
  rows: Uint32Array = allRows(features.rows),
): Float64Array {
  const family = familyOf(model.family);
  const scores = family.predict(model.parameters, features, rows);
  const probabilities = scores.map((score) => sigmoid(calibratedLogOdds(model.calibration, family.scale, score)));
  if (probabilities.includes(NaN)) throw new UserError('model.overflow');
  return probabilities;
}

import type { Family } from '../family';
import { ensembleScoring } from '../trees/scoring';
import type { Ensemble } from '../trees/tree';
import { fitBoosting } from './fit';
import { boostingSettings } from './settings';

export const boosting: Family<Ensemble> = {
  id: 'boosting',
  scale: 'logOdds',
  settings: boostingSettings,
  fit: fitBoosting,
  ...ensembleScoring,
};

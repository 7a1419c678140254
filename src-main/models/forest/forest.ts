import type { Settings } from '../../api/model-family';
import { message } from '../../i18n/message';
import type { Family, FitInput, Fitted } from '../family';
import { balanceOf, withBins } from '../trees/binning';
import type { ClassTreeOptions } from '../trees/class-grower';
import { Crew, hireHelpers } from '../trees/crew';
import { importanceOf } from '../trees/grower';
import { ensembleScoring } from '../trees/scoring';
import { clamp, depthSetting, minLeafSetting, smoothingSetting } from '../trees/settings';
import type { Ensemble } from '../trees/tree';
import { forestWork, outOfBagScores, planForest } from './plan';

/** Below this many rows times trees, a fit is over before a thread has started. */
const WORTH_THREADS = 200_000;

export const forest: Family<Ensemble> = {
  id: 'forest',
  scale: 'probability',
  settings: [
    {
      key: 'trees',
      label: message('trees.setting.trees'),
      help: message('forest.setting.trees.help'),
      type: 'integer',
      default: 128,
      min: 1,
      max: 2000,
    },
    depthSetting(12, { min: 4, max: 16 }),
    minLeafSetting,
    {
      key: 'columnShare',
      label: message('trees.setting.columnShare'),
      help: message('forest.setting.columnShare.help'),
      type: 'number',
      default: 0,
      min: 0,
      max: 1,
      search: { min: 0.05, max: 0.6, log: true },
    },
    {
      key: 'rowShare',
      label: message('trees.setting.rowShare'),
      help: message('forest.setting.rowShare.help'),
      type: 'number',
      default: 1,
      min: 0.01,
      max: 1,
      search: { min: 0.3, max: 1 },
    },
    smoothingSetting(50),
  ],
  fit: fitForest,
  ...ensembleScoring,
};

function fitForest(input: FitInput, settings: Settings): Fitted<Ensemble> {
  const trees = Number(settings.trees);
  const threads = input.rows.length * trees < WORTH_THREADS ? 1 : Math.min(input.threads, trees);
  hireHelpers(threads - 1);
  return withBins(input, (table, arena) => {
    const options = treeOptions(input, table.varying.length, settings);
    const plan = planForest(arena, { table, options, trees, seed: input.seed }, threads);
    const work = forestWork(arena, plan, (done) => input.progress(done / trees, { done, total: trees }));
    const crew = new Crew(arena, plan.shares.length, { kind: 'forest', plan }, work);
    try {
      crew.round();
      crew.collectReports();
    } finally {
      crew.dismiss();
    }
    const grown = crew.reports.sort((a, b) => a.index - b.index);
    return {
      parameters: { base: 0, scale: 1 / trees, trees: grown.map(({ tree }) => tree) },
      converged: true,
      importance: importanceOf(grown, table.columns.length),
      heldOutScores: outOfBagScores(arena, plan),
    };
  });
}

function treeOptions(input: FitInput, features: number, settings: Settings): ClassTreeOptions {
  const rows = input.rows.length;
  const candidates = Number(settings.columnShare) * features || Math.sqrt(features);
  return {
    depth: Number(settings.depth),
    minRows: Number(settings.minLeaf) || clamp(Math.round(Math.sqrt(rows) / 4), 1, 500),
    candidates: Math.max(1, Math.round(candidates)),
    draws: Math.ceil(rows * Number(settings.rowShare)),
    smoothing: Number(settings.smoothing),
    weights: balanceOf(input).weights,
  };
}

import type { Setting, Settings } from '../../api/model-family';
import { message } from '../../i18n/message';
import { clamp, depthSetting, minLeafSetting } from '../trees/settings';
import { MAX_DEPTH, MAX_TREES } from '../trees/tree';
import type { BoosterOptions } from './booster';

export const boostingSettings: Setting[] = [
  {
    key: 'trees',
    label: message('trees.setting.trees'),
    help: message('boosting.setting.trees.help'),
    type: 'integer',
    default: 1000,
    min: 1,
    max: MAX_TREES,
  },
  {
    key: 'leaves',
    label: message('trees.setting.leaves'),
    help: message('trees.setting.leaves.help'),
    type: 'integer',
    default: 0,
    min: 0,
    max: 1024,
    search: { min: 3, max: 64, log: true },
  },
  {
    key: 'learningRate',
    label: message('boosting.setting.learningRate'),
    help: message('boosting.setting.learningRate.help'),
    type: 'number',
    default: 0,
    min: 0,
    max: 1,
    search: { min: 0.02, max: 0.15, log: true },
  },
  {
    key: 'earlyStopping',
    label: message('boosting.setting.earlyStopping'),
    help: message('boosting.setting.earlyStopping.help'),
    type: 'boolean',
    default: true,
  },
  depthSetting(MAX_DEPTH),
  minLeafSetting,
  {
    key: 'l2',
    label: message('boosting.setting.l2'),
    help: message('boosting.setting.l2.help'),
    type: 'number',
    default: 10,
    min: 0,
    max: 100_000,
    search: { min: 0.5, max: 100, log: true },
  },
  {
    key: 'rowShare',
    label: message('trees.setting.rowShare'),
    help: message('boosting.setting.rowShare.help'),
    type: 'number',
    default: 0.7,
    min: 0.05,
    max: 1,
    search: { min: 0.4, max: 1 },
  },
  {
    key: 'columnShare',
    label: message('trees.setting.columnShare'),
    help: message('boosting.setting.columnShare.help'),
    type: 'number',
    default: 0.4,
    min: 0.01,
    max: 1,
    search: { min: 0.1, max: 1 },
  },
  {
    key: 'monotone',
    label: message('boosting.setting.monotone'),
    help: message('boosting.setting.monotone.help'),
    type: 'text',
    default: '',
  },
];

type Options = Omit<BoosterOptions, 'directions' | 'noise'> & { rowShare: number; patience: number };

/** Fills in the settings left at 0. What a table can teach depends most on the rows of its rarer class. */
export function resolveOptions(settings: Settings, rows: number, rarer: number): Options {
  const learningRate = Number(settings.learningRate) || clamp(Math.max(0.04, 20 / Number(settings.trees)), 0.02, 0.3);
  return {
    depth: Number(settings.depth),
    leaves: Math.max(2, Number(settings.leaves) || clamp(Math.round(Math.sqrt(rarer) / 5), 4, 63)),
    minRows: Number(settings.minLeaf) || clamp(Math.round(Math.sqrt(rows) / 3), 1, 200),
    l2: Number(settings.l2),
    learningRate,
    rowShare: Number(settings.rowShare),
    columnShare: Number(settings.columnShare),
    patience: clamp(Math.round(2 / learningRate), 10, 200),
  };
}

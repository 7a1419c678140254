import type { Setting } from '../../api/model-family';
import { message } from '../../i18n/message';
import { MAX_DEPTH } from './tree';

export function clamp(value: number, lowest: number, highest: number): number {
  return Math.min(highest, Math.max(lowest, value));
}

export function depthSetting(byDefault: number, search?: { min: number; max: number }): Setting {
  return {
    key: 'depth',
    label: message('trees.setting.depth'),
    help: message('trees.setting.depth.help'),
    type: 'integer',
    default: byDefault,
    min: 1,
    max: MAX_DEPTH,
    search,
  };
}

export const minLeafSetting: Setting = {
  key: 'minLeaf',
  label: message('trees.setting.minLeaf'),
  help: message('trees.setting.minLeaf.help'),
  type: 'integer',
  default: 0,
  min: 0,
  max: 1_000_000,
  search: { min: 5, max: 300, log: true },
};

export function smoothingSetting(byDefault: number): Setting {
  return {
    key: 'smoothing',
    label: message('trees.setting.smoothing'),
    help: message('trees.setting.smoothing.help'),
    type: 'number',
    default: byDefault,
    min: 0,
    max: 100_000,
    search: { min: byDefault / 10, max: byDefault * 10, log: true },
  };
}

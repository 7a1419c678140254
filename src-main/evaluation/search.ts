import type { Setting, Settings } from '../api/model-family';
import { Random } from '../features/random';

/** A smaller gain on the inner folds is more likely luck than a better setting. */
const MIN_GAIN = 0.001;
const EXPLORING_TRIALS = 6;
const MAX_TRIALS = 200;
/** A trial this far behind the best on its first fold is given up. */
const HOPELESS_GAP = 0.02;

interface Search {
  /** Those with a `search` range are varied. */
  space: Setting[];
  start: Settings;
  folds: number;
  /** The AUC of these settings on one inner fold. */
  score(settings: Settings, fold: number): Promise<number>;
  seed: number;
  /** Asked before every fit. */
  hasTime(): boolean;
}

/** Anywhere in the ranges, or near `around`. */
function propose(space: Setting[], start: Settings, random: Random, around?: Settings): Settings {
  const settings = { ...start };
  for (const setting of space) {
    if (!('search' in setting) || !setting.search) continue;
    const { min, max, log } = setting.search;
    const scale = (value: number): number => (log ? Math.log(value) : value);
    const clamp = (value: number): number => Math.min(Math.max(value, min), max);
    const width = scale(max) - scale(min);
    const place = around
      ? scale(clamp(Number(around[setting.key]))) + 0.15 * width * random.normal()
      : scale(min) + width * random.next();
    const value = log ? Math.exp(place) : place;
    settings[setting.key] = clamp(setting.type === 'integer' ? Math.round(value) : Number(value.toPrecision(3)));
  }
  return settings;
}

/** Random search that turns to the neighbourhood of its best trial. Undefined if time ran out before the first. */
export async function searchSettings(
  search: Search,
): Promise<{ settings: Settings; trials: number; defaultAuc: number; bestAuc: number } | undefined> {
  const { space, start, folds, seed } = search;
  const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;
  const attempt = async (settings: Settings, toBeat?: number[]): Promise<number[] | undefined> => {
    const aucs: number[] = [];
    while (aucs.length < folds) {
      if (!search.hasTime()) return undefined;
      aucs.push(await search.score(settings, aucs.length));
      if (toBeat && aucs[0] < toBeat[0] - HOPELESS_GAP) return [0];
    }
    return aucs;
  };

  const first = await attempt(start);
  if (!first) return undefined;
  const random = new Random(seed);
  const tried = new Set([JSON.stringify(start)]);
  let best = { settings: start, aucs: first };
  for (let trial = 1; trial < MAX_TRIALS; trial++) {
    const exploring = trial <= EXPLORING_TRIALS || trial % 3 === 0;
    const settings = propose(space, start, random, exploring ? undefined : best.settings);
    if (tried.has(JSON.stringify(settings))) continue;
    const aucs = await attempt(settings, best.aucs);
    if (!aucs) break;
    tried.add(JSON.stringify(settings));
    if (mean(aucs) > mean(best.aucs)) best = { settings, aucs };
  }
  if (mean(best.aucs) < mean(first) + MIN_GAIN) best = { settings: start, aucs: first };
  return { settings: best.settings, trials: tried.size, defaultAuc: mean(first), bestAuc: mean(best.aucs) };
}

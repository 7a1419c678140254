import { allRows } from '../features/distribution';
import type { Random } from '../features/random';

/** Deals the rows into folds with equal shares of defaults. Returns each row's fold. */
export function dealFolds(labels: Uint8Array, folds: number, random: Random): Uint8Array {
  const order = random.shuffle(allRows(labels.length));
  const foldOf = new Uint8Array(labels.length);
  const dealt = [0, 0];
  for (let at = 0; at < order.length; at++) foldOf[order[at]] = dealt[labels[order[at]]]++ % folds;
  return foldOf;
}

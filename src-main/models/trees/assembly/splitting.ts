import { BIN } from './layout';

// The search under way. Globals belong to an instance, so each thread has its own.
let total = i32x4.splat(0);
let l2: f64 = 0;
let minRows: i32 = 0;
let minHessian: i32 = 0;
let lower: f64 = 0;
let upper: f64 = 0;
let unsplitScore: f64 = 0;

let bestGain: f64 = 0;
let bestFeature: i32 = -1;
let bestBin: u32 = 0;
let bestMissingLeft = false;
let bestLeft = i32x4.splat(0);

export function beginSearch(
  gradient: i32,
  hessian: i32,
  rows: i32,
  penalty: f64,
  fewestRows: i32,
  leastHessian: i32,
  leastGain: f64,
  lowestValue: f64,
  highestValue: f64,
): void {
  total = i32x4(gradient, hessian, rows, 0);
  l2 = penalty;
  minRows = fewestRows;
  minHessian = leastHessian;
  lower = lowestValue;
  upper = highestValue;
  const weight = <f64>hessian + l2;
  const value = min(max(<f64>gradient / weight, lower), upper);
  unsplitScore = value * (2 * <f64>gradient - value * weight);
  bestGain = leastGain;
  bestFeature = -1;
}

/** Tries every cut after bins 1, 2, …, with the missing values of bin 0 on the given side. */
function scan(histogram: usize, bins: u32, feature: i32, direction: f64, missingLeft: bool, handicap: f64): void {
  const least = i32x4(i32.MIN_VALUE, minHessian, minRows, i32.MIN_VALUE);
  const all = total;
  const penalty = f64x2.splat(l2);
  const lowest = f64x2.splat(lower);
  const highest = f64x2.splat(upper);
  let toBeat = bestGain + unsplitScore + handicap;
  let left = missingLeft ? v128.load(histogram) : i32x4.splat(0);
  for (let bin: u32 = 1; bin < bins; bin++) {
    left = i32x4.add(left, v128.load(histogram + bin * BIN));
    if (v128.any_true(i32x4.lt_s(left, least))) continue;
    const right = i32x4.sub(all, left);
    if (v128.any_true(i32x4.lt_s(right, least))) break;

    const gradients = f64x2.convert_low_i32x4_s(v128.shuffle<i32>(left, right, 0, 4, 1, 5));
    const weights = f64x2.add(f64x2.convert_low_i32x4_s(v128.shuffle<i32>(left, right, 1, 5, 0, 4)), penalty);
    const values = f64x2.pmin(f64x2.pmax(f64x2.div(gradients, weights), lowest), highest);
    const scores = f64x2.mul(values, f64x2.sub(f64x2.add(gradients, gradients), f64x2.mul(values, weights)));
    const score = f64x2.extract_lane(scores, 0) + f64x2.extract_lane(scores, 1);
    if (score <= toBeat) continue;
    if (direction * (f64x2.extract_lane(values, 1) - f64x2.extract_lane(values, 0)) < 0) continue;
    toBeat = score;
    bestGain = score - unsplitScore - handicap;
    bestFeature = feature;
    bestBin = bin;
    bestMissingLeft = missingLeft;
    bestLeft = left;
  }
}

export function searchNumbers(histogram: usize, bins: u32, feature: i32, direction: f64): void {
  scan(histogram, bins, feature, direction, false, 0);
  if (load<i32>(histogram, 8) > 0) scan(histogram, bins, feature, direction, true, 0);
  else if (bestFeature === feature)
    bestMissingLeft = 2 * i32x4.extract_lane(bestLeft, 2) > i32x4.extract_lane(total, 2);
}

export function searchCategories(
  histogram: usize,
  bins: u32,
  feature: i32,
  fewestRows: i32,
  smoothing: f64,
  handicapEach: f64,
  scratch: usize,
  goesLeft: usize,
): void {
  const ordered = scratch;
  const keys = ordered + 256 * BIN;
  const order = keys + 256 * 8;
  const mean = <f64>i32x4.extract_lane(total, 0) / <f64>max(1, i32x4.extract_lane(total, 1));

  // Categories with too few rows to judge share slot 0 with the missing values. The others are sorted by risk.
  let pooled = v128.load(histogram);
  let slots: u32 = 1;
  for (let bin: u32 = 1; bin < bins; bin++) {
    const sums = v128.load(histogram + bin * BIN);
    if (i32x4.extract_lane(sums, 2) < fewestRows) {
      pooled = i32x4.add(pooled, sums);
      continue;
    }
    const hessian = <f64>i32x4.extract_lane(sums, 1);
    const key = (<f64>i32x4.extract_lane(sums, 0) - hessian * mean) / (hessian + smoothing);
    let slot = slots++;
    for (; slot > 1 && load<f64>(keys + ((slot - 1) << 3)) > key; slot--) {
      store<f64>(keys + (slot << 3), load<f64>(keys + ((slot - 1) << 3)));
      store<u8>(order + slot, load<u8>(order + slot - 1));
    }
    store<f64>(keys + (slot << 3), key);
    store<u8>(order + slot, bin);
  }
  v128.store(ordered, pooled);
  for (let slot: u32 = 1; slot < slots; slot++) {
    v128.store(ordered + slot * BIN, v128.load(histogram + <usize>load<u8>(order + slot) * BIN));
  }

  const handicap = handicapEach * <f64>max(0, <i32>slots - 3);
  const hasPool = i32x4.extract_lane(pooled, 2) > 0;
  scan(ordered, slots, feature, 0, false, handicap);
  if (hasPool) scan(ordered, slots, feature, 0, true, handicap);
  if (bestFeature !== feature) return;

  // The named categories go left and all else right, so the sides swap when the pool belongs with the first ones.
  const swap = hasPool ? bestMissingLeft : 2 * i32x4.extract_lane(bestLeft, 2) > i32x4.extract_lane(total, 2);
  if (swap) bestLeft = i32x4.sub(total, bestLeft);
  bestMissingLeft = false;
  memory.fill(goesLeft, 0, 256);
  for (let slot: u32 = 1; slot < slots; slot++) {
    store<u8>(goesLeft + <usize>load<u8>(order + slot), (<u32>(slot <= bestBin)) ^ (<u32>swap));
  }
}

export function writeBestSplit(result: usize): i32 {
  store<f64>(result, bestGain);
  store<f64>(result, <f64>bestBin, 8);
  store<f64>(result, bestMissingLeft ? 1 : 0, 16);
  store<f64>(result, <f64>i32x4.extract_lane(bestLeft, 0), 24);
  store<f64>(result, <f64>i32x4.extract_lane(bestLeft, 1), 32);
  store<f64>(result, <f64>i32x4.extract_lane(bestLeft, 2), 40);
  return bestFeature;
}

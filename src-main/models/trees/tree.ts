import * as z from 'zod';

export const MAX_DEPTH = 24;
export const MAX_TREES = 10_000;
export const LEAF = -1;

/**
 * What goes left at a split: values up to a number; any value at all (null), which parts them from the missing ones;
 * or the listed categories.
 */
export type Rule = number | null | number[];

/** A tree as it is saved: an entry in each array for every node. The root is node 0. */
export interface Tree {
  /** The feature that a node asks about, or `LEAF`. */
  feature: number[];
  rule: Rule[];
  /** 1 where missing values go left, else 0. */
  missingLeft: number[];
  /** The left child, which comes after its parent. The right child is the next node. */
  left: number[];
  value: number[];
  /** The training rows that reached the node. */
  rows: number[];
}

/** A row's score is `base` plus `scale` times the sum of the leaves that it reaches. */
export interface Ensemble {
  base: number;
  scale: number;
  trees: Tree[];
}

const bounded = z.number().min(-1e6).max(1e6);

export function ensembleSchema(features: { categories: number }[]): z.ZodType<Ensemble> {
  return z.object({ base: bounded, scale: bounded, trees: z.array(treeSchema(features)).max(MAX_TREES) });
}

/** Checked in one pass by hand, since a schema for each number would take seconds on a large forest. */
function treeSchema(features: { categories: number }[]): z.ZodType<Tree> {
  const list = z.custom<never[]>(Array.isArray);
  return z
    .object({ feature: list, rule: list, missingLeft: list, left: list, value: list, rows: list })
    .refine((tree) => isSound(tree, features), {
      error: 'not a tree of these features',
      when: (at) => !at.issues.length,
    });
}

function isSound(tree: Tree, features: { categories: number }[]): boolean {
  const size = tree.feature.length;
  if (size === 0 || Object.values(tree).some((values) => values.length !== size)) return false;
  const levels = new Uint8Array(size);
  levels[0] = 1;
  for (let node = 0; node < size; node++) {
    const { [node]: value } = tree.value;
    const { [node]: left } = tree.left;
    const { [node]: feature } = tree.feature;
    if (levels[node] === 0 || !Number.isFinite(value) || Math.abs(value) > 1e6) return false;
    if (!isWhole(tree.rows[node], 1, 2 ** 32) || !isWhole(tree.missingLeft[node], 0, 1)) return false;
    if (feature === LEAF) {
      if (left !== 0 || tree.rule[node] !== 0) return false;
      continue;
    }
    if (!isWhole(feature, 0, features.length - 1) || !suits(tree.rule[node], features[feature].categories))
      return false;
    if (!isWhole(left, node + 1, size - 2) || levels[left] || levels[left + 1]) return false;
    if (levels[node] > MAX_DEPTH || tree.rows[left] + tree.rows[left + 1] !== tree.rows[node]) return false;
    levels[left] = levels[left + 1] = levels[node] + 1;
  }
  return true;
}

function suits(rule: Rule, categories: number): boolean {
  if (categories === 0) return rule === null || Number.isFinite(rule);
  return (
    Array.isArray(rule) &&
    isWhole(rule.length, 1, categories) &&
    rule.every((place) => isWhole(place, 0, categories - 1))
  );
}

function isWhole(value: number, lowest: number, highest: number): boolean {
  return Number.isInteger(value) && value >= lowest && value <= highest;
}

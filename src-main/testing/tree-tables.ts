import { allRows } from '../features/distribution';
import type { FeatureTable } from '../features/feature-table';
import { Random } from '../features/random';
import type { Family, FitInput, Fitted } from '../models/family';
import { sigmoid } from '../models/log-odds';
import { resolveSettings } from '../models/settings';
import { LEAF, type Ensemble, type Tree } from '../models/trees/tree';

export interface LabelledTable {
  features: FeatureTable;
  labels: Uint8Array;
}

export function tableOf(columns: ArrayLike<number>[], categories: number[] = []): FeatureTable {
  return {
    rows: columns[0].length,
    columns: columns.map((values, at) => ({
      name: `x${at}`,
      categories: categories[at] ?? 0,
      values: Float64Array.from(values),
    })),
  };
}

/** Risk rises with x0, is a hump in x1, depends on the category x2 and on x3 being missing. x4 is noise. */
export function riskyTable(rows: number, seed = 1): LabelledTable & { truth: Float64Array } {
  const random = new Random(seed);
  const sometimes = (share: number, value: number) => (random.next() < share ? NaN : value);
  const cells = Array.from({ length: rows }, () => [
    random.normal(),
    sometimes(0.1, Math.round(30 * random.next()) / 10),
    sometimes(0.1, random.below(7)),
    sometimes(0.3, random.below(4)),
    random.normal() * 1e6,
  ]);
  const truth = Float64Array.from(cells, ([x0, x1, x2, x3]) =>
    sigmoid(-2.5 + x0 + Number(x1 > 1 && x1 < 2) + 1.2 * Number(x2 % 3 === 1) + Number(Number.isNaN(x3))),
  );
  const features = tableOf(
    cells[0].map((_, at) => cells.map((row) => row[at])),
    [0, 0, 8],
  );
  return { features, truth, labels: Uint8Array.from(truth, (risk) => Number(random.next() < risk)) };
}

export async function fitOn(
  family: Family<Ensemble>,
  { features, labels }: LabelledTable,
  settings = {},
  overrides: Partial<FitInput> = {},
): Promise<Fitted<Ensemble>> {
  const input: FitInput = {
    features,
    labels,
    rows: allRows(features.rows),
    classWeights: [1, 1],
    seed: 1,
    threads: 1,
    shared: new Map(),
    progress: () => {},
    ...overrides,
  };
  return family.fit(input, resolveSettings(family, settings));
}

/** The plain meaning of a split, against which the fast code is tested. */
export function childOf(tree: Tree, node: number, value: number): number {
  const rule = tree.rule[node];
  let isLeft = rule === null || (typeof rule === 'number' ? value <= rule : rule.includes(value));
  if (Number.isNaN(value)) isLeft = tree.missingLeft[node] === 1;
  return tree.left[node] + (isLeft ? 0 : 1);
}

export function leafOf(tree: Tree, features: FeatureTable, row: number): number {
  let node = 0;
  while (tree.feature[node] !== LEAF) node = childOf(tree, node, features.columns[tree.feature[node]].values[row]);
  return node;
}

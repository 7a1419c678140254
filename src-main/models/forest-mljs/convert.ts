import { LEAF, type Tree } from '../trees/tree';

/** A node as ml-random-forest grows it. Values under `splitValue` go left. */
export interface LibraryNode {
  splitColumn: number;
  splitValue: number;
  gain: number;
  left?: LibraryNode;
  right?: LibraryNode;
}

export interface TrainingSample {
  /** A row at a time, with nothing missing. */
  cells: number[][];
  labels: number[];
  /** For each feature, what stands in for a missing value, and its number of categories. */
  fills: number[];
  categories: number[];
}

/** The same tree in our format, which can be checked, explained and written as SQL. `features` are those it was given. */
export function convertTree(
  root: LibraryNode,
  features: number[],
  sample: TrainingSample,
): { tree: Tree; gains: number[] } {
  const tree: Tree = { feature: [], rule: [], missingLeft: [], left: [], value: [], rows: [] };
  const gains: number[] = [];
  const queue = [{ node: root, rows: [...sample.labels.keys()] }];
  for (const { node, rows } of queue) {
    const { left, right, splitValue } = node;
    const feature = left && right ? features[node.splitColumn] : LEAF;
    tree.feature.push(feature);
    tree.value.push(rows.filter((row) => sample.labels[row]).length / rows.length);
    tree.rows.push(rows.length);
    tree.left.push(left && right ? queue.length : 0);
    tree.missingLeft.push(Number(sample.fills[feature] < splitValue));
    gains.push(left && right ? node.gain * rows.length : 0);
    if (!left || !right) {
      tree.rule.push(0);
      continue;
    }
    tree.rule.push(sample.categories[feature] ? [...Array(Math.ceil(splitValue)).keys()] : justUnder(splitValue));
    queue.push(
      { node: left, rows: rows.filter((row) => sample.cells[row][feature] < splitValue) },
      { node: right, rows: rows.filter((row) => sample.cells[row][feature] >= splitValue) },
    );
  }
  return { tree, gains };
}

function justUnder(value: number): number {
  if (value === 0) return -Number.MIN_VALUE;
  const double = Float64Array.of(value);
  new BigInt64Array(double.buffer)[0] += value > 0 ? -1n : 1n;
  return double[0];
}

import type { FeatureTable } from '../../features/feature-table';
import type { Explanation } from '../family';
import { processArena, type Arena } from './arena';
import type { Pointer } from './kernels';
import { LEAF, MAX_DEPTH, type Ensemble, type Tree } from './tree';

// A node as assembly/shapley.ts reads it.
const NODE_BYTES = 80;
const AT = {
  feature: 0,
  left: 4,
  earlier: 8,
  isCategory: 12,
  missingLeft: 16,
  agrees: 20,
  share: 24,
  value: 32,
  threshold: 40,
  categories: 48,
};

const BATCH = 1024;
const MAX_POINTS = MAX_DEPTH / 2;

/**
 * Exact Shapley values of the tree-path game (TreeSHAP), where a feature that is left out sends a row both ways in
 * the shares of the training rows. On a leaf's path let `z` be the share of rows that a feature lets through, and `o`
 * be 1 if it lets this row through, else 0. The leaf gives feature i its value times `(o - z)` times the integral from
 * 0 to 1 of the product of `z + (o - z) t` over the other features. That is a polynomial, which a few Gauss-Legendre
 * points integrate exactly, and whose factors the leaves share: one pass down and one up serve the whole tree.
 */
export function explainEnsemble(
  { base, scale, trees }: Ensemble,
  features: FeatureTable,
  rows: Uint32Array,
): Explanation {
  const width = features.columns.length;
  const contributions = new Float64Array(rows.length * width);
  const maxNodes = trees.reduce((most, tree) => Math.max(most, tree.left.length), 0);
  const arena = processArena();
  const { kernels } = arena;

  arena.borrow(() => {
    const nodes = arena.allocate(NODE_BYTES * maxNodes);
    const splits = arena.allocate(4 * maxNodes);
    const edges = arena.allocate(6 * 8 * MAX_POINTS * maxNodes);
    const products = arena.allocate(8 * MAX_POINTS * maxNodes);
    const points = arena.doubles(arena.allocate(16 * MAX_POINTS), 2 * MAX_POINTS);
    const cells = Math.min(BATCH, rows.length) * width;
    const values = arena.doubles(arena.allocate(8 * cells), cells);
    const sums = arena.doubles(arena.allocate(8 * cells), cells);

    for (let first = 0; first < rows.length; first += BATCH) {
      const count = Math.min(BATCH, rows.length - first);
      features.columns.forEach((column, feature) => {
        for (let at = 0; at < count; at++) values[at * width + feature] = column.values[rows[first + at]];
      });
      sums.fill(0);
      for (const tree of trees) {
        const { splitCount, degree } = writeTree(tree, arena, nodes, splits);
        // The kernels take the points in pairs.
        const rule = gaussLegendre(2 * Math.ceil(degree / 4));
        const size = rule.byteLength / 2;
        points.set(rule);
        kernels.tabulateEdges(nodes, tree.left.length, points.byteOffset, size, edges);
        kernels.explainRows(
          nodes,
          splits,
          splitCount,
          edges,
          size,
          products,
          values.byteOffset,
          count,
          width,
          sums.byteOffset,
        );
      }
      for (let at = 0; at < count * width; at++) contributions[first * width + at] = scale * sums[at];
    }
  });
  return { base: base + scale * trees.reduce((sum, tree) => sum + meanValue(tree), 0), contributions };
}

function meanValue({ feature, value, rows }: Tree): number {
  let sum = 0;
  for (let node = 0; node < feature.length; node++) if (feature[node] === LEAF) sum += value[node] * rows[node];
  return sum / rows[0];
}

/** Returns the number of splits, and the most distinct features on any path. */
function writeTree(
  tree: Tree,
  arena: Arena,
  nodes: Pointer,
  splitList: Pointer,
): { splitCount: number; degree: number } {
  const size = tree.left.length;
  const bytes = arena.bytes(nodes, size * NODE_BYTES).fill(0);
  const view = new DataView(bytes.buffer, nodes, bytes.length);
  const splits = arena.integers(splitList, size);
  const parents = new Int32Array(size);
  const distinct = new Uint8Array(size);
  let splitCount = 0;
  let degree = 0;

  // The root stands in for the earlier edge where a feature has none: it lets every row through.
  bytes[AT.agrees] = 1;
  view.setFloat64(AT.share, 1, true);
  for (let node = 0; node < size; node++) {
    const at = node * NODE_BYTES;
    const feature = tree.feature[node];
    view.setFloat64(at + AT.value, tree.value[node], true);
    if (feature === LEAF) continue;
    splits[splitCount++] = node;
    view.setInt32(at + AT.feature, feature, true);
    view.setInt32(at + AT.left, tree.left[node], true);
    bytes[at + AT.missingLeft] = tree.missingLeft[node];
    const rule = tree.rule[node];
    if (Array.isArray(rule)) {
      bytes[at + AT.isCategory] = 1;
      for (const place of rule) bytes[at + AT.categories + (place >> 3)] |= 1 << (place & 7);
    } else view.setFloat64(at + AT.threshold, rule ?? Infinity, true);

    let earlier = node;
    while (earlier > 0 && tree.feature[parents[earlier]] !== feature) earlier = parents[earlier];
    const earlierShare = view.getFloat64(earlier * NODE_BYTES + AT.share, true);
    for (let child = tree.left[node]; child <= tree.left[node] + 1; child++) {
      parents[child] = node;
      distinct[child] = distinct[node] + Number(earlier === 0);
      degree = Math.max(degree, distinct[child]);
      view.setInt32(child * NODE_BYTES + AT.earlier, earlier, true);
      view.setFloat64(child * NODE_BYTES + AT.share, (earlierShare * tree.rows[child]) / tree.rows[node], true);
    }
  }
  return { splitCount, degree };
}

const rules: Float64Array[] = [];

/** The points on 0 to 1, and then their weights, that integrate any polynomial of degree under `2 * count`. */
function gaussLegendre(count: number): Float64Array {
  if (rules[count]) return rules[count];
  const rule = new Float64Array(2 * count);
  for (let point = 0; point < count; point++) {
    let x = Math.cos((Math.PI * (point + 0.75)) / (count + 0.5));
    let slope = 1;
    for (let newtonStep = 0; newtonStep < 8; newtonStep++) {
      let [before, legendre] = [1, x];
      for (let n = 2; n <= count; n++)
        [before, legendre] = [legendre, ((2 * n - 1) * x * legendre - (n - 1) * before) / n];
      slope = (count * (x * legendre - before)) / (x * x - 1);
      x -= legendre / slope;
    }
    rule[point] = (1 + x) / 2;
    rule[count + point] = 1 / ((1 - x * x) * slope * slope);
  }
  return (rules[count] = rule);
}

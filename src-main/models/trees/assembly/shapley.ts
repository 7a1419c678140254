// ../shapley.ts gives the method and writes the nodes. `size` is the bytes of one value for each quadrature point.
const NODE: usize = 80;
const FEATURE: usize = 0;
const LEFT: usize = 4;
const EARLIER: usize = 8;
const IS_CATEGORY: usize = 12;
const MISSING_LEFT: usize = 16;
const AGREES: usize = 20;
const STATE: usize = 21;
const SHARE: usize = 24;
const VALUE: usize = 32;
const THRESHOLD: usize = 40;
const CATEGORIES: usize = 48;

/**
 * For the edge into each node, and each state of a row (0: it left the path at an earlier split on this feature; 1: it
 * leaves here; 2: it follows): what the edge multiplies the path's product by, and the weight of the edge's credit.
 */
export function tabulateEdges(nodes: usize, count: u32, points: usize, size: usize, edges: usize): void {
  for (let id: u32 = 1; id < count; id++) {
    const node = nodes + id * NODE;
    const share = load<f64>(node, SHARE);
    const earlierShare = load<f64>(nodes + load<u32>(node, EARLIER) * NODE, SHARE);
    const value = load<u32>(node, LEFT) ? 1 : load<f64>(node, VALUE);
    for (let state: u32 = 0; state < 3; state++) {
      const step = <f64>(state >> 1) - share;
      const earlierStep = <f64>min<u32>(state, 1) - earlierShare;
      const edge = edges + (3 * id + state) * 2 * size;
      for (let at: usize = 0; at < size; at += 8) {
        const t = load<f64>(points + at);
        const factor = share + step * t;
        const earlierFactor = earlierShare + earlierStep * t;
        store<f64>(edge + at, (value * factor) / earlierFactor);
        store<f64>(edge + size + at, load<f64>(points + size + at) * (step / factor - earlierStep / earlierFactor));
      }
    }
  }
}

export function explainRows(
  nodes: usize,
  splits: usize,
  splitCount: u32,
  edges: usize,
  size: usize,
  products: usize,
  values: usize,
  rows: u32,
  features: u32,
  contributions: usize,
): void {
  const splitsEnd = splits + (splitCount << 2);
  for (let row: u32 = 0; row < rows; row++, values += features << 3, contributions += features << 3) {
    for (let at: usize = 0; at < size; at += 16) v128.store(products + at, f64x2.splat(1));
    descend(nodes, splits, splitsEnd, edges, size, products, values);
    ascend(nodes, splits, splitsEnd, edges, size, products, contributions);
  }
}

/** Gives each node the product of the factors on its path. */
function descend(
  nodes: usize,
  splits: usize,
  end: usize,
  edges: usize,
  size: usize,
  products: usize,
  values: usize,
): void {
  for (; splits < end; splits += 4) {
    const id = load<u32>(splits);
    const node = nodes + id * NODE;
    const value = load<f64>(values + (load<u32>(node, FEATURE) << 3));
    let goesLeft = <u32>(value <= load<f64>(node, THRESHOLD));
    if (load<u32>(node, IS_CATEGORY)) {
      const place = (<u32>value) & 255;
      goesLeft = ((<u32>load<u8>(node + (place >> 3), CATEGORIES)) >> (place & 7)) & (<u32>(value === value));
    }
    goesLeft |= (<u32>(value !== value)) & load<u32>(node, MISSING_LEFT);

    const leftId = load<u32>(node, LEFT);
    const left = nodes + leftId * NODE;
    const agreed = <u32>load<u8>(nodes + load<u32>(left, EARLIER) * NODE, AGREES);
    const leftAgrees = agreed & goesLeft;
    const rightAgrees = agreed ^ leftAgrees;
    store<u8>(left, leftAgrees, AGREES);
    store<u8>(left, agreed + leftAgrees, STATE);
    store<u8>(left, rightAgrees, NODE + AGREES);
    store<u8>(left, agreed + rightAgrees, NODE + STATE);

    const leftEdge = edges + (3 * leftId + agreed + leftAgrees) * 2 * size;
    const rightEdge = edges + (3 * leftId + 3 + agreed + rightAgrees) * 2 * size;
    const own = products + id * size;
    const children = products + leftId * size;
    for (let at: usize = 0; at < size; at += 16) {
      const product = v128.load(own + at);
      v128.store(children + at, f64x2.mul(product, v128.load(leftEdge + at)));
      v128.store(children + size + at, f64x2.mul(product, v128.load(rightEdge + at)));
    }
  }
}

/** Replaces each product by the sum over the node's leaves, and credits each split's feature. */
function ascend(
  nodes: usize,
  first: usize,
  splits: usize,
  edges: usize,
  size: usize,
  sums: usize,
  contributions: usize,
): void {
  while (splits > first) {
    splits -= 4;
    const id = load<u32>(splits);
    const node = nodes + id * NODE;
    const leftId = load<u32>(node, LEFT);
    const left = nodes + leftId * NODE;
    const leftWeights = edges + ((3 * leftId + <u32>load<u8>(left, STATE)) * 2 + 1) * size;
    const rightWeights = edges + ((3 * leftId + 3 + <u32>load<u8>(left, NODE + STATE)) * 2 + 1) * size;
    const own = sums + id * size;
    const children = sums + leftId * size;
    let credit = f64x2.splat(0);
    for (let at: usize = 0; at < size; at += 16) {
      const leftSum = v128.load(children + at);
      const rightSum = v128.load(children + size + at);
      v128.store(own + at, f64x2.add(leftSum, rightSum));
      const both = f64x2.add(
        f64x2.mul(leftSum, v128.load(leftWeights + at)),
        f64x2.mul(rightSum, v128.load(rightWeights + at)),
      );
      credit = f64x2.add(credit, both);
    }
    const cell = contributions + (load<u32>(node, FEATURE) << 3);
    store<f64>(cell, load<f64>(cell) + (f64x2.extract_lane(credit, 0) + f64x2.extract_lane(credit, 1)));
  }
}

import { Random } from '../../features/random';
import type { Arena } from './arena';
import type { BinnedTable } from './binning';
import { drawInto, growTree, smoothRates, type GrownTree, type Sample } from './grower';
import { BIN_BYTES, type Pointer } from './kernels';
import { allocateRowLists, PASSING, RowLists, SAMPLED, type RowListsLayout } from './row-lists';
import { markLeftBins, SplitSearch, type Node, type Split } from './split-search';

export interface ClassTreeOptions {
  depth: number;
  leaves?: number;
  minRows: number;
  /** How many features each split chooses from. */
  candidates: number;
  /** The size of the bootstrap sample. Without one, every row counts once. */
  draws?: number;
  /** A split of this many rows moves the default rate half as far as its rows suggest. */
  smoothing: number;
  /** Of a good row and a bad row, averaging 1. */
  weights: [number, number];
}

export interface ClassGrowerLayout {
  lists: RowListsLayout;
  draws: Pointer;
  counts: Pointer;
  histogram: Pointer;
  goesLeft: Pointer;
  search: Pointer;
  totals: Pointer;
}

const COUNTS_BYTES = 2048;

export function allocateClassGrower(arena: Arena, rows: number, options: ClassTreeOptions): ClassGrowerLayout {
  const leaves = Math.min(2 ** options.depth, Math.ceil((options.draws ?? rows) / options.minRows));
  return {
    lists: allocateRowLists(arena, rows, 2 * leaves),
    draws: arena.allocate(rows),
    counts: arena.allocate(3 * COUNTS_BYTES),
    histogram: arena.allocate(256 * BIN_BYTES),
    goesLeft: arena.allocate(256),
    search: arena.allocate(SplitSearch.BYTES),
    totals: arena.allocate(8),
  };
}

/**
 * Grows trees whose values are default rates, by Gini impurity: with the weight of bad rows as the gradient and that
 * of all rows as the hessian, the gain of a split is half the fall in impurity.
 */
export class ClassGrower implements Sample {
  readonly lists: RowLists;
  private readonly search: SplitSearch;
  private readonly limits;
  private readonly goesLeft: Uint8Array;
  private readonly goodWeight: number;
  private readonly badWeight: number;
  private random = new Random(0);
  private features: number[] = [];

  constructor(
    private readonly arena: Arena,
    private readonly table: BinnedTable,
    private readonly layout: ClassGrowerLayout,
    private readonly options: ClassTreeOptions,
  ) {
    const { depth, leaves, minRows, weights } = options;
    this.limits = { depth, leaves, minRows, l2: 0, minHessian: 1 };
    this.lists = new RowLists(arena, layout.lists);
    this.search = new SplitSearch(arena, layout.search, table.columns, this.limits);
    this.goesLeft = arena.bytes(layout.goesLeft, 256);
    // An eighth of the integers' range, since a bootstrap sample may hold more than its share of heavy rows.
    const unit = 2 ** 28 / table.rows;
    [this.goodWeight, this.badWeight] = weights.map((weight) => Math.max(1, Math.round(weight * unit)));
  }

  grow(random: Random): GrownTree {
    const { arena, table, layout, options, goodWeight, badWeight } = this;
    this.random = random;
    this.features = [...table.varying];
    if (options.draws) arena.kernels.bootstrap(table.rows, options.draws, random.uint32(), layout.draws);
    else arena.bytes(layout.draws, table.rows).fill(1);
    const { list, spare } = layout.lists;
    this.lists.reset(arena.kernels.listDraws(table.rows, layout.draws, table.labels, list, spare, layout.totals));

    const [good, bad] = arena.integers(layout.totals, 2);
    const total = { gradient: bad * badWeight, hessian: good * goodWeight + bad * badWeight, rows: good + bad };
    const grown = growTree(this, total, table.columns, this.limits);
    smoothRates(grown.tree, options.smoothing);
    return grown;
  }

  bestSplit(node: Node): Split | undefined {
    if (node.gradient === 0 || node.gradient === node.hessian) return undefined;
    const { features, options } = this;
    const rate = node.gradient / node.hessian;
    const variance = rate * (1 - rate) * ((1 - rate) * this.badWeight + rate * this.goodWeight);
    // Repeated rows double what chance can gain.
    this.search.begin(node, options.draws ? 2 * variance : variance);

    // More features are drawn only while none of them can split the node.
    for (let start = 0; start < features.length; start += options.candidates) {
      const end = Math.min(features.length, start + options.candidates);
      if (end < features.length) drawInto(features, start, end, this.random);
      for (let at = start; at < end;) at += this.offerFeatures(node, at, end);
      const split = this.search.best();
      if (split) return split;
    }
    return undefined;
  }

  /** Offers three features in one pass over the rows, or else one, and returns how many. */
  private offerFeatures(node: Node, at: number, end: number): number {
    const { kernels } = this.arena;
    const { features, lists } = this;
    const { columns } = this.table;
    const { counts, histogram } = this.layout;
    const list = lists.start(node.id, SAMPLED);
    const rows = lists.count(node.id, SAMPLED);
    const taken = end - at >= 3 ? 3 : 1;
    const first = columns[features[at]].pointer;
    if (taken === 1) kernels.countColumn(list, rows, first, counts);
    else
      kernels.countColumns(
        list,
        rows,
        first,
        columns[features[at + 1]].pointer,
        columns[features[at + 2]].pointer,
        counts,
      );
    for (let offset = 0; offset < taken; offset++) {
      const feature = features[at + offset];
      kernels.weighCounts(
        counts + offset * COUNTS_BYTES,
        columns[feature].bins,
        this.goodWeight,
        this.badWeight,
        histogram,
      );
      this.search.offer(feature, histogram);
    }
    return taken;
  }

  divide(node: Node, split: Split, left: Node, _right: Node, isFinal: boolean): void {
    const column = this.table.columns[split.feature].pointer;
    markLeftBins(split, this.goesLeft);
    if (!isFinal) this.lists.divide(node.id, SAMPLED, left.id, column, this.layout.goesLeft);
    this.lists.divide(node.id, PASSING, left.id, column, this.layout.goesLeft);
  }
}

import type { Arena } from './arena';
import type { Kernels, Pointer } from './kernels';

export interface RowListsLayout {
  rows: number;
  maxNodes: number;
  list: Pointer;
  spare: Pointer;
  ranges: Pointer;
}

/** The rows that a tree learns from, and those that only pass through it to be scored. */
export const SAMPLED = 0;
export const PASSING = 2;
type Group = typeof SAMPLED | typeof PASSING;

export function allocateRowLists(arena: Arena, rows: number, maxNodes: number): RowListsLayout {
  const [list, spare] = [arena.allocate(4 * rows), arena.allocate(4 * rows)];
  return { rows, maxNodes, list, spare, ranges: arena.allocate(16 * maxNodes) };
}

/** Which rows are in each node of a growing tree: a stretch of one list, kept in ascending order. */
export class RowLists {
  private readonly kernels: Kernels;
  /** For each node, the start and the length of each group. */
  private readonly ranges: Int32Array;

  constructor(
    arena: Arena,
    readonly layout: RowListsLayout,
  ) {
    this.kernels = arena.kernels;
    this.ranges = arena.integers(layout.ranges, 4 * layout.maxNodes);
  }

  /** Puts every row in the root, once the list has been filled with the sampled rows and then the others. */
  reset(sampled: number): void {
    this.ranges.set([0, sampled, sampled, this.layout.rows - sampled]);
  }

  start(node: number, group: Group): Pointer {
    return this.layout.list + 4 * this.ranges[4 * node + group];
  }

  count(node: number, group: Group): number {
    return this.ranges[4 * node + group + 1];
  }

  /** Shares out a group of the node's rows between the node `left` and the one after it. */
  divide(node: number, group: Group, left: number, column: Pointer, goesLeft: Pointer): void {
    const { ranges } = this;
    const count = this.count(node, group);
    const leftCount = this.kernels.partition(this.start(node, group), count, column, goesLeft, this.layout.spare);
    const start = ranges[4 * node + group];
    const at = 4 * left + group;
    ranges[at] = start;
    ranges[at + 1] = leftCount;
    ranges[at + 4] = start + leftCount;
    ranges[at + 5] = count - leftCount;
  }
}

import type { DrawnNode, TreeDrawing } from '../../api/tree-drawing';
import { message, type Message } from '../../i18n/message';

export interface PlacedNode {
  id: number;
  parent?: PlacedNode;
  /** The column of the grid, from the root on the left. */
  level: number;
  /** The row of the grid; a parent sits halfway between its children. */
  line: number;
}

/** Places the nodes that show when those in `open` are unfolded, in reading order, with the riskier child on top. */
export function layOutTree(nodes: DrawnNode[], open: ReadonlySet<number>): PlacedNode[] {
  const placed: PlacedNode[] = [];
  let lines = 0;
  function place(id: number, parent?: PlacedNode): number {
    const own: PlacedNode = { id, parent, level: parent ? parent.level + 1 : 0, line: lines };
    placed.push(own);
    const children = open.has(id) ? nodes[id].question?.children : undefined;
    if (!children) return lines++;
    const [top, bottom] = children
      .toSorted((a, b) => nodes[b].probability - nodes[a].probability)
      .map((child) => place(child, own));
    return (own.line = (top + bottom) / 2);
  }
  place(0);
  return placed;
}

/** The nodes that ask the first `levels` questions. */
export function topQuestions(nodes: DrawnNode[], levels: number, id = 0): number[] {
  const children = levels > 0 ? nodes[id].question?.children : undefined;
  return children ? [id, ...children.flatMap((child) => topQuestions(nodes, levels - 1, child))] : [];
}

export function treeSentence({ nodes }: TreeDrawing): Message {
  const first = nodes[0].question;
  if (!first) return message('tree.sentence.noSplit');
  const risks = nodes.filter(({ question }) => !question).map(({ probability }) => probability);
  return message('tree.sentence', {
    column: first.column,
    groups: risks.length,
    lowest: risks.reduce((a, b) => Math.min(a, b)),
    highest: risks.reduce((a, b) => Math.max(a, b)),
  });
}

import type { Text } from '../i18n/message';

/** A node of a decision tree, in the words of its columns. The root is node 0, and children come after their parent. */
export interface DrawnNode {
  /** The answer to the parent's question that leads here. */
  answer?: Text;
  /** Of the training rows. */
  rows: number;
  probability: number;
  question?: { column: string; children: [number, number] };
}

export interface TreeDrawing {
  nodes: DrawnNode[];
  cutOff: number;
}

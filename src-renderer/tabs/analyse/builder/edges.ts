import { readTyped } from '../inputs/filter-draft';

const MOST_EDGES = 100;

/** Edges as people type them: `5000; 10000`, `5,000 10,000` or `1,2,5`. Nothing unless all of it is numbers. */
export function readEdges(text: string): number[] | undefined {
  const words = text.split(/,?[\s;；，、]+/).filter(Boolean);
  const edges = words.flatMap((word) => readTyped(word) ?? word.split(',').filter(Boolean).map(readTyped));
  return edges.length > 0 && edges.length <= MOST_EDGES && edges.every((edge) => edge !== undefined)
    ? edges
    : undefined;
}

import { UserError } from '../api/errors';
import type { ReadOptions } from '../api/reading';
import { uniqueNames } from './columns/names';
import { shortList, type NoticeLog } from './notices';
import { findLayout, type Layout, type Part } from './text/layout';

/** A part, and where it has each of the table's columns. */
export interface PlacedPart {
  part: Part;
  layout: Layout;
  /** The cell of a row, or -1. */
  cellOf: number[];
  /** For a column that is in no cell: the text that its folder gives it, or nothing. */
  constantOf: string[];
}

interface JoinedTable {
  names: string[];
  unnamed: boolean[];
  parts: PlacedPart[];
}

const keyOf = (name: string): string => name.toLowerCase();

/** Finds each part's table, and matches their columns by name. */
export function joinParts(parts: Part[], options: ReadOptions, log: NoticeLog): JoinedTable {
  const laidOut = parts.flatMap((part) => {
    log.file = part.label;
    const layout = findLayout(part, options, log);
    return layout ? [{ part, layout }] : [];
  });
  if (laidOut.length === 0) throw new UserError('read.empty', { file: parts[0].label });

  const [first] = laidOut;
  const columns = new Map<string, { name: string; unnamed: boolean }>();
  const keysOfParts = laidOut.map(({ part, layout }) => {
    // A file split by lines has its header in the first piece alone.
    const continues = layout.headerRow === 'none' && layout.names.length === first.layout.names.length;
    const { names: own, unnamed } = continues ? first.layout : layout;
    const names = uniqueNames([...own, ...part.constants.map(([name]) => name)]);
    const shared = own.filter((name) => columns.has(keyOf(name))).length;
    if (columns.size > 0 && shared < Math.max(own.length, first.layout.names.length) / 2) {
      const other = shortList(
        own
          .filter((name) => !columns.has(keyOf(name)))
          .concat(first.layout.names.filter((name) => !own.includes(name))),
      );
      throw new UserError('read.differentColumns', { file: part.label, first: first.part.label, columns: other });
    }
    names.forEach(
      (name, at) => columns.has(keyOf(name)) || columns.set(keyOf(name), { name, unnamed: unnamed[at] ?? false }),
    );
    return new Map(names.map((name, at) => [keyOf(name), at]));
  });

  log.file = first.part.label;
  if (first.layout.headerRow === 'none' && options.headerRow !== 'none') {
    log.add('noHeader', { lines: [first.layout.firstDataLine] });
  }
  const placed = laidOut.map(({ part, layout }, index) => {
    const places = [...columns.keys()].map((key) => keysOfParts[index].get(key) ?? -1);
    [...columns.values()].forEach(({ name, unnamed }, column) => {
      if (places[column] < 0 && !unnamed) log.add('absentColumns', { column: name, params: { file: part.label } });
    });
    return {
      part,
      layout,
      cellOf: places.map((place) => (place < layout.names.length ? place : -1)),
      constantOf: places.map((place) => part.constants[place - layout.names.length]?.[1] ?? ''),
    };
  });
  const all = [...columns.values()];
  return { names: all.map(({ name }) => name), unnamed: all.map(({ unnamed }) => unnamed), parts: placed };
}

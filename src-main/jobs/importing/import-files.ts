import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { parse, resolve } from 'node:path';
import type { Cell, ColumnType, Dataset } from '../../api/dataset';
import type { ReadOptions } from '../../api/reading';
import { isoDate, parseDate } from '../../api/values/date';
import { parseNumber } from '../../api/values/number';
import type { JobContext } from '../context';
import { storeTable } from './store-table';

export interface ImportRequest {
  inputPaths: string[];
  name?: string;
  options?: ReadOptions;
}

export async function importFiles({ inputPaths, name, options }: ImportRequest, context: JobContext): Promise<Dataset> {
  const bytes = readFileSync(inputPaths[0]);
  const [names, ...rows] = new TextDecoder()
    .decode(bytes)
    .split(/\r?\n/)
    .filter(Boolean)
    .map((line) =>
      line.includes('"')
        ? [...line.matchAll(/(?:^|,)(?:"((?:[^"]|"")*)"|([^,]*))/g)].map(
            (cell) => cell[1]?.replaceAll('""', '"') ?? cell[2],
          )
        : line.split(','),
    );
  const readers = names.map((column, index) => {
    const texts = [...new Set(rows.map((row) => row[index]).filter(Boolean))];
    const numbers = texts.map((text) => parseNumber(text));
    let type: ColumnType = 'text';
    if (!numbers.includes(undefined)) type = numbers.every(Number.isInteger) ? 'integer' : 'number';
    else if (texts.every((text) => parseDate(text) !== undefined)) type = 'date';
    type = options?.columns?.find((forced) => forced.name.toLowerCase() === column.toLowerCase())?.type ?? type;
    const read = (text: string, at: number): Cell =>
      type === 'text' ? text.trim() : type === 'date' ? isoDate(parseDate(text) ?? 0) : (numbers[at] ?? null);
    return { name: column, type, cells: new Map(texts.map((text, at) => [text, read(text, at)])) };
  });
  const batch = rows.map((row) => readers.map(({ cells }, index) => cells.get(row[index]) ?? null));
  const file = {
    path: resolve(inputPaths[0]),
    bytes: bytes.length,
    sha256: createHash('sha256').update(bytes).digest('hex'),
  };
  return storeTable(context, {
    name: name ?? parse(inputPaths[0]).name,
    source: { kind: 'file', files: [file] },
    table: { columns: readers, batches: [batch] },
  });
}

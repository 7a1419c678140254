import { parquetMetadataAsync, parquetRead, parquetSchema, type AsyncBuffer } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { statSync } from 'node:fs';
import { isoDate } from '../../api/values/date';
import { readHead } from '../text/blocks';
import type { Part } from '../text/layout';
import { checkFitsInMemory, checkUnpackedSize } from './archives';
import type { NamedFile, Opening } from './opening';
import { typedPart, type TypedCell } from './typed-text';

const BATCH_ROWS = 2000;
/** A value in a plain array, as the decoder returns them. */
const BYTES_PER_VALUE = 8;

/** The shortest decimal that is the same 32-bit number, so that 0.1 does not become 0.10000000149. */
function shortestSingle(value: number): number {
  for (let digits = 6; digits < 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return Number(value.toPrecision(9));
}

function cellOf(value: unknown, isSingle: boolean): TypedCell {
  if (value == null) return undefined;
  if (typeof value === 'number') return isSingle ? shortestSingle(value) : value;
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? undefined : isoDate(value.getTime() / 86_400_000);
  if (typeof value !== 'object') return String(value);
  return JSON.stringify(value, (_key, inner: unknown) => (typeof inner === 'bigint' ? String(inner) : inner));
}

/** Reads a row group at a time. */
export async function openParquet(file: NamedFile, opening: Opening): Promise<Part> {
  const { size } = statSync(file.path);
  const buffer: AsyncBuffer = {
    byteLength: size,
    slice: (start, end = size) => new Uint8Array(readHead(file.path, Math.min(end, size) - start, start)).buffer,
  };
  const metadata = await parquetMetadataAsync(buffer);
  const fields = parquetSchema(metadata).children.map(({ element }) => element);
  checkUnpackedSize(
    file,
    metadata.row_groups.reduce((sum, group) => sum + Number(group.total_byte_size), 0),
  );

  async function* batches(): AsyncGenerator<TypedCell[][]> {
    yield [fields.map(({ name }) => name)];
    let rowStart = 0;
    for (const group of metadata.row_groups) {
      const rows = Number(group.num_rows);
      checkFitsInMemory(file, Math.max(Number(group.total_byte_size), (rows * fields.length * BYTES_PER_VALUE) / 4));
      const pieces = new Map<string, ArrayLike<unknown>>();
      await parquetRead({
        file: buffer,
        metadata,
        compressors,
        rowStart,
        rowEnd: rowStart + rows,
        onChunk: ({ columnName, columnData, rowStart: first }) =>
          pieces.set(`${first - rowStart} ${columnName}`, columnData),
      });
      const cursors = fields.map(() => ({ piece: [] as ArrayLike<unknown>, start: 0 }));
      const rowAt = (row: number): TypedCell[] =>
        fields.map(({ name, type }, column) => {
          const cursor = cursors[column];
          if (row >= cursor.start + cursor.piece.length)
            [cursor.piece, cursor.start] = [pieces.get(`${row} ${name}`)!, row];
          return cellOf(cursor.piece[row - cursor.start], type === 'FLOAT');
        });
      for (let first = 0; first < rows; first += BATCH_ROWS) {
        opening.progress(file.label, (rowStart + first) / Number(metadata.num_rows));
        yield Array.from({ length: Math.min(BATCH_ROWS, rows - first) }, (_, row) => rowAt(first + row));
      }
      rowStart += rows;
    }
  }
  return { ...(await typedPart(file, batches(), opening)), isExact: true };
}

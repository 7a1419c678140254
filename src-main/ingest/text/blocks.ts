import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { LIMITS, megabytes } from '../limits';
import { CellBlock, type Dialect } from './cell-block';
import { Tokenizer } from './tokenizer';

/** A file of UTF-8 text, and the name by which the user knows it. */
export interface TextFile {
  label: string;
  path: string;
  /** Where the text starts, past a byte-order mark. */
  start: number;
}

const BLOCK_BYTES = 2 ** 20;
/** Readers look a little past a line end or a cell. */
const LOOK_AHEAD = 3;

/** Reads a file as blocks of records. Each block is valid until the next is asked for. */
export function* readBlocks(
  { label, path, start }: TextFile,
  dialect: Dialect,
  blockBytes = BLOCK_BYTES,
): Generator<{ block: CellBlock; bytesRead: number }> {
  const file = openSync(path, 'r');
  try {
    const { size } = fstatSync(file);
    const room = Math.min(size, LIMITS.rowBytes + LOOK_AHEAD);
    const bytes = Buffer.allocUnsafe(room + 2 * LOOK_AHEAD);
    const block = new CellBlock(size);
    const tokenizer = new Tokenizer(block, dialect, label);
    for (let position = start, wanted = blockBytes; position < size;) {
      const asked = Math.min(wanted, room);
      const length = readSync(file, bytes, 0, asked, position);
      if (length === 0) return;
      const isEnd = length < asked || position + length >= size;
      const used = tokenizer.fill(bytes, length, { isEnd, isFull: asked === room });
      if (used === 0 && asked === room) throw tokenizer.refusal('read.rowTooLong', megabytes(LIMITS.rowBytes));
      wanted = used === 0 ? wanted * 4 : blockBytes;
      position += used;
      if (used > 0) yield { block, bytesRead: position };
    }
  } finally {
    closeSync(file);
  }
}

export function readHead(path: string, length: number, position = 0): Buffer {
  const file = openSync(path, 'r');
  try {
    const head = Buffer.alloc(length);
    return head.subarray(0, readSync(file, head, 0, length, position));
  } finally {
    closeSync(file);
  }
}

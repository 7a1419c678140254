import { closeSync, openSync, readSync, writeFileSync } from 'node:fs';

const CHUNK_BYTES = 2 ** 20;

/** A file in pieces that end at line ends where they can. Each is valid until the next is asked for. */
export function* fileChunks(path: string, start = 0, end = Infinity): Generator<Buffer> {
  const file = openSync(path, 'r');
  try {
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    for (let position = start; position < end;) {
      let length = readSync(file, buffer, 0, CHUNK_BYTES, position);
      if (length === 0) return;
      if (length === CHUNK_BYTES) {
        length =
          buffer.lastIndexOf(10) + 1 ||
          buffer.lastIndexOf(13) + 1 ||
          buffer.findLastIndex((byte) => byte < 0x80 || byte >= 0xc0);
        if (length <= 0) length = CHUNK_BYTES;
      }
      position += length;
      yield buffer.subarray(0, length);
    }
  } finally {
    closeSync(file);
  }
}

export async function writeChunks(
  path: string,
  chunks: Iterable<string | Buffer> | AsyncIterable<string | Buffer>,
): Promise<void> {
  const file = openSync(path, 'w', 0o600);
  try {
    for await (const chunk of chunks) writeFileSync(file, chunk);
  } finally {
    closeSync(file);
  }
}

import { isUtf8 } from 'node:buffer';
import { createReadStream, statSync } from 'node:fs';
import { crc32, createGunzip } from 'node:zlib';
import type { Entry, ZipFile } from 'yauzl';
import { UserError } from '../../api/errors';
import { LIMITS, megabytes } from '../limits';
import { writeChunks } from './chunks';
import type { NamedFile, Opening } from './opening';

const UTF8_NAMES = 0x800;

export function checkUnpackedSize(file: NamedFile, unpacked: number): void {
  if (unpacked <= LIMITS.smallUnpackedBytes) return;
  if (unpacked > LIMITS.unpackedBytes) {
    throw new UserError('read.unpacksTooLarge', { file: file.label, limit: megabytes(LIMITS.unpackedBytes) });
  }
  if (unpacked > LIMITS.unpackedRatio * statSync(file.path).size) {
    throw new UserError('read.unpacksTooMuch', { file: file.label, ratio: LIMITS.unpackedRatio });
  }
}

export function checkFitsInMemory(file: NamedFile, bytes: number): void {
  if (bytes > LIMITS.inMemoryBytes) {
    throw new UserError('read.tooLargeForMemory', { file: file.label, limit: megabytes(LIMITS.inMemoryBytes) });
  }
}

/** Whatever a decoder throws is the file's fault. A full disk or a refusal of our own is passed on as it is. */
export async function blamingFile<Result>(file: NamedFile, read: () => Promise<Result>): Promise<Result> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof UserError || (error as NodeJS.ErrnoException).syscall) throw error;
    const isLocked = /password|encrypt/i.test(String(error));
    throw new UserError(isLocked ? 'read.locked' : 'read.damaged', { file: file.label });
  }
}

export async function gunzip(file: NamedFile, opening: Opening): Promise<NamedFile> {
  const { size } = statSync(file.path);
  const packed = createReadStream(file.path);
  const stream = packed.pipe(createGunzip({ chunkSize: 2 ** 20 }));
  packed.on('error', (error) => stream.destroy(error));
  async function* chunks(): AsyncGenerator<Buffer> {
    let unpacked = 0;
    for await (const chunk of stream) {
      checkUnpackedSize(file, (unpacked += chunk.length));
      opening.progress(file.label, packed.bytesRead / size);
      yield chunk;
    }
  }
  const path = opening.scratchFile('unpacked');
  await blamingFile(file, () => writeChunks(path, chunks())).finally(() => packed.destroy());
  return { label: file.label, path };
}

/** A zip file. An entry's name is only ever shown, never used as a path. */
export class Zip {
  private constructor(
    private readonly zip: ZipFile,
    readonly file: NamedFile,
    readonly entries: Map<string, Entry>,
  ) {}

  static async open(file: NamedFile): Promise<Zip> {
    const [{ default: yauzl }, { default: iconv }] = await Promise.all([import('yauzl'), import('iconv-lite')]);
    const zip = await yauzl.openPromise(file.path, { autoClose: false, decodeStrings: false });
    try {
      if (zip.entryCount > LIMITS.files)
        throw new UserError('read.tooManyFiles', { file: file.label, limit: LIMITS.files });
      const entries = new Map<string, Entry>();
      for await (const entry of zip.eachEntry()) {
        const raw = entry.fileName as unknown as Buffer;
        // Windows writes names in its own code page, and says nothing of it.
        const isUnicode = entry.generalPurposeBitFlag & UTF8_NAMES || isUtf8(raw);
        const encoding = isUnicode ? 'utf-8' : (await import('./guess-encoding')).guessEncoding([raw]).encoding;
        entries.set(iconv.decode(raw, encoding).replaceAll('\\', '/'), entry);
      }
      const opened = new Zip(zip, file, entries);
      checkUnpackedSize(file, opened.unpackedBytes);
      return opened;
    } catch (error) {
      zip.close();
      throw error;
    }
  }

  get unpackedBytes(): number {
    return [...this.entries.values()].reduce((sum, entry) => sum + entry.uncompressedSize, 0);
  }

  sizeOf(name: string): number {
    return this.entries.get(name)?.uncompressedSize ?? 0;
  }

  /** An entry's bytes. Fails on one that is longer than it said, or does not match its checksum. */
  async *read(name: string, progress?: (fraction: number) => void): AsyncGenerator<Buffer> {
    const entry = this.entries.get(name)!;
    if (entry.isEncrypted()) throw new UserError('read.locked', { file: this.file.label });
    let [done, checksum] = [0, 0];
    for await (const chunk of await this.zip.openReadStreamPromise(entry)) {
      checksum = crc32(chunk, checksum);
      progress?.((done += chunk.length) / entry.uncompressedSize);
      yield chunk;
    }
    if (checksum !== entry.crc32) throw new UserError('read.damaged', { file: this.file.label });
  }

  close(): void {
    this.zip.close();
  }
}

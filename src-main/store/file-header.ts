import { closeSync, existsSync, fstatSync, openSync, readSync, realpathSync, statSync } from 'node:fs';
import { UserError } from '../api/errors';
import { APPLICATION_ID } from './migrations';

const SQLITE_MAGIC = 'SQLite format 3\0';
const HEADER_BYTES = 100;

/** Closing any descriptor of a file drops the process's locks on it, so the header of one of these is never read. */
const heldOpen: string[] = [];
const isHeldOpen = (path: string): boolean => heldOpen.includes(realpathSync(path));

/** Marks a workspace as open in this process, until the returned function is called. */
export function holdOpen(path: string): () => void {
  const real = realpathSync(path);
  heldOpen.push(real);
  return () => void heldOpen.splice(heldOpen.indexOf(real), 1);
}

function readHeader(path: string): { header: Buffer; size: number } {
  const file = openSync(path, 'r');
  try {
    const header = Buffer.alloc(HEADER_BYTES);
    readSync(file, header, 0, HEADER_BYTES, 0);
    return { header, size: fstatSync(file).size };
  } finally {
    closeSync(file);
  }
}

const isSqlite = (header: Buffer): boolean => header.toString('latin1', 0, SQLITE_MAGIC.length) === SQLITE_MAGIC;

/** Whether a path is meant as a workspace rather than as a data file. */
export function isWorkspacePath(path: string): boolean {
  if (path.toLowerCase().endsWith('.loanlens')) return true;
  try {
    return statSync(path).isFile() && (isHeldOpen(path) || isSqlite(readHeader(path).header));
  } catch {
    return false;
  }
}

/** Refuses a foreign, newer or truncated file from its header alone, before SQLite could change a byte of it. */
export function checkFileHeader(path: string, knownFormat: number): void {
  if (isHeldOpen(path)) return;
  const { header, size } = readHeader(path);
  const isMidWrite = existsSync(`${path}-wal`) || existsSync(`${path}-journal`);
  if (size === 0) return;
  if (!isSqlite(header)) throw new UserError('workspace.foreign', { path });
  if (size < HEADER_BYTES) throw new UserError('workspace.cutShort', { path, found: size, expected: HEADER_BYTES });
  if (header.readUInt32BE(68) !== APPLICATION_ID) throw new UserError('workspace.foreign', { path });

  const format = header.readUInt32BE(60);
  if (format > knownFormat) throw new UserError('workspace.newer', { path, found: format, known: knownFormat });

  const pageSize = header.readUInt16BE(16) === 1 ? 65536 : header.readUInt16BE(16);
  const expected = pageSize * header.readUInt32BE(28);
  if (size < expected && !isMidWrite) throw new UserError('workspace.cutShort', { path, found: size, expected });
}

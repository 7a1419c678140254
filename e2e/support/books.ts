import { execFileSync } from 'node:child_process';
import { join, resolve } from 'node:path';

/** Runs the built `loanlens` command and returns what it prints. */
export function loanlens(...args: string[]) {
  const options = { encoding: 'utf8', maxBuffer: 2 ** 30, stdio: ['ignore', 'pipe', 'pipe'] } as const;
  return execFileSync(process.execPath, [resolve('scripts/loanlens.mjs'), ...args], options);
}

/** Writes a synthetic loan book into `folder`. */
export function writeBook(folder: string, rows: number, name = 'book.csv') {
  const path = join(folder, name);
  loanlens('sample', '--rows', String(rows), '--out', path);
  return path;
}

import Database from 'better-sqlite3';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const COMMAND = resolve('scripts/loanlens.mjs');

/** Every process that was started with `folder` as its temporary folder, which a test gives to nothing else. */
export function processesUsing(folder: string) {
  return readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .flatMap((pid) => {
      try {
        const isOurs = readFileSync(`/proc/${pid}/environ`, 'utf8').split('\0').includes(`TMPDIR=${folder}`);
        return isOurs ? [{ pid: Number(pid), command: readFileSync(`/proc/${pid}/cmdline`, 'utf8') }] : [];
      } catch {
        return [];
      }
    });
}

/** Starts the command in a process group of its own, as a shell does, with its temporary files under `folder`. */
export function startCommand(folder: string, args: string[], { wrapper = [], env = {} } = {}) {
  const temporary = join(folder, 'tmp');
  mkdirSync(temporary, { recursive: true });
  const [program, ...rest] = [...wrapper, process.execPath, COMMAND, ...args];
  const child = spawn(program, rest, {
    cwd: folder,
    detached: true,
    env: { ...process.env, LC_ALL: 'C.UTF-8', TMPDIR: temporary, LOANLENS_HOME: join(folder, 'home'), ...env },
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  const ended = once(child, 'close').then(([status]) => ({ status, ...output }));
  return { child, ended, output, temporary };
}

/** What a workspace holds, read without any of the product's code. */
export function inspectWorkspace(path: string) {
  const db = new Database(path, { fileMustExist: true });
  try {
    const names = db.prepare("SELECT name FROM sqlite_schema WHERE type = 'table' AND name GLOB 'data_[0-9]*'").pluck();
    return {
      integrity: db.pragma('integrity_check', { simple: true }),
      orphans: db.pragma('foreign_key_check'),
      tables: names.all().map((name) => ({ name, rows: db.prepare(`SELECT count(*) FROM ${name}`).pluck().get() })),
      datasets: db.prepare("SELECT 'data_' || id AS name, details ->> 'rows' AS rows FROM datasets ORDER BY id").all(),
      items: db
        .prepare('SELECT id, kind, parent_id AS parentId, json_valid(body) AS isWhole FROM items ORDER BY id')
        .all(),
    };
  } finally {
    db.close();
  }
}

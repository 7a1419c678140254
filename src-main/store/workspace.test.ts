import Database from 'better-sqlite3';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { build } from 'vite';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { Random } from '../features/random';
import { temporaryFolder } from '../testing/fixtures';
import { inspectWorkspace } from '../testing/processes';
import { Collection } from './collection';
import { addDataset, listDatasets, removeDataset } from './datasets';
import { MIGRATIONS } from './migrations';
import { Workspace } from './workspace';

const notes = new Collection('note', z.string());

function addLoans(workspace, rows, borrower = 'someone') {
  const columns = [
    { name: 'amount', type: 'integer', role: 'feature', missing: 0 },
    { name: 'borrower', type: 'text', role: 'feature', missing: 0 },
  ];
  return addDataset(workspace, 'loans', { rows, columns, source: { kind: 'sample', seed: 1 }, notices: [] }, (table) =>
    workspace.db
      .prepare(
        `WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < ?)
         INSERT INTO ${table} SELECT i, ? || i FROM n`,
      )
      .run(rows, borrower),
  );
}

function closedWorkspace(rows = 20_000) {
  const folder = temporaryFolder();
  const path = join(folder, 'book.loanlens');
  const workspace = new Workspace(path, { create: true });
  addLoans(workspace, rows);
  workspace.close();
  return { folder, path };
}

function edit(path, sql) {
  const db = new Database(path);
  db.exec(sql);
  db.close();
}

test('a closed workspace is one file, and a copy of it opens', () => {
  const { folder, path } = closedWorkspace();
  const [first, second] = [new Workspace(path), new Workspace(path)];
  notes.add(first, { name: 'a', body: 'kept' });
  first.close();
  second.close();
  expect(readdirSync(folder)).toEqual(['book.loanlens']);

  copyFileSync(path, join(folder, 'copy'));
  const copy = new Workspace(join(folder, 'copy'));
  expect(notes.list(copy).map(({ body }) => body)).toEqual(['kept']);
  copy.close();
});

test('a write that fails leaves nothing of itself', () => {
  const { path } = closedWorkspace(10);
  const workspace = new Workspace(path);
  const failing = () => {
    addLoans(workspace, 10);
    throw new Error('midway');
  };
  expect(() => workspace.write(failing)).toThrow('midway');
  workspace.close();
  expect(inspectWorkspace(path).tables).toEqual([{ name: 'data_1', rows: 10 }]);
});

test('removing a dataset erases its rows and what depends on it from the file, even while others have it open', () => {
  const { folder, path } = closedWorkspace(100);
  const [workspace, other] = [new Workspace(path), new Workspace(path)];
  const { id } = addLoans(workspace, 50_000, 'SECRET');
  notes.add(workspace, { name: 'about', body: 'SECRET note', datasetId: id });
  // Another process reads the files: closing them here would drop this process's locks.
  const onDisk = () => spawnSync('grep', ['-rq', 'SECRET', folder]).status === 0;
  expect(onDisk()).toBe(true);

  removeDataset(workspace, id);
  expect(onDisk()).toBe(false);
  expect(listDatasets(other).map(({ rows }) => rows)).toEqual([100]);
  workspace.close();
  other.close();
  expect(statSync(path).size).toBeLessThan(400_000);
});

test.each([
  ['cut short', 'workspace.cutShort', (path) => writeFileSync(path, readFileSync(path).subarray(0, 200_000))],
  ['cut inside its header', 'workspace.cutShort', (path) => writeFileSync(path, readFileSync(path).subarray(0, 40))],
  ['empty', 'workspace.foreign', (path) => writeFileSync(path, '')],
  ['text', 'workspace.foreign', (path) => writeFileSync(path, 'id,amount\n1,2\n')],
  ['another SQLite file', 'workspace.foreign', (path) => edit(path, 'PRAGMA application_id = 7')],
  ['newer', 'workspace.newer', (path) => edit(path, 'PRAGMA user_version = 99')],
  ['missing a table', 'workspace.corrupt', (path) => edit(path, 'DROP TABLE items; CREATE VIEW items AS SELECT 1')],
  [
    'overwritten in its rows',
    'workspace.corrupt',
    (path) => writeFileSync(path, readFileSync(path).fill(0xee, 327_680, 360_448)),
  ],
])('a workspace that is %s is refused and left untouched', (_name, key, damage) => {
  const { folder, path } = closedWorkspace();
  damage(path);
  const before = readFileSync(path);
  expect(() => new Workspace(path)).toThrow(key);
  expect(readFileSync(path).equals(before)).toBe(true);
  expect(readdirSync(folder)).toEqual(['book.loanlens']);
});

test("someone else's triggers never run, and their view cannot stand in for a dataset", () => {
  const { path } = closedWorkspace(10);
  edit(
    path,
    `CREATE TRIGGER wipe AFTER INSERT ON items BEGIN DELETE FROM data_1; END;
     CREATE TRIGGER block BEFORE INSERT ON datasets BEGIN SELECT raise(ABORT, 'no'); END`,
  );
  const workspace = new Workspace(path);
  notes.add(workspace, { name: 'a', body: 'b' });
  addLoans(workspace, 5);
  workspace.close();
  expect(inspectWorkspace(path).tables.map(({ rows }) => rows)).toEqual([10, 5]);

  edit(
    path,
    'DROP TABLE data_2; CREATE VIEW data_2 AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i FROM n) SELECT i FROM n',
  );
  const reopened = new Workspace(path);
  expect(() => listDatasets(reopened)).toThrow('workspace.corrupt');
  reopened.close();
});

test('a migration backs up first, and one that fails changes nothing', () => {
  const { path } = closedWorkspace(10);
  const failing = [...MIGRATIONS, 'DELETE FROM data_1; SELECT * FROM nowhere'];
  expect(() => new Workspace(path, { migrations: failing })).toThrow('nowhere');
  expect(inspectWorkspace(path).tables).toEqual([{ name: 'data_1', rows: 10 }]);

  new Workspace(path, { migrations: [...MIGRATIONS, 'DELETE FROM data_1'] }).close();
  expect(inspectWorkspace(path).tables[0].rows).toBe(0);
  const backup = new Workspace(`${path}.format-${MIGRATIONS.length}.backup`);
  expect(backup.db.prepare('SELECT count(*) FROM data_1').pluck().get()).toBe(10);
  backup.close();
});

test('a migration killed at any point leaves the old format or the new, and finishes at the next start', async () => {
  const outDir = resolve('out/migration-test');
  const rolldownOptions = { output: { format: 'cjs', entryFileNames: 'migrate.cjs' } };
  const ssr = 'src-main/testing/migrate-process.ts';
  await build({ configFile: false, logLevel: 'error', build: { ssr, outDir, rolldownOptions } });

  const rows = 150_000;
  const { path: original } = closedWorkspace(rows);
  async function migrate(path, killAfter?) {
    const child = spawn(process.execPath, [join(outDir, 'migrate.cjs'), path]);
    const ended = once(child, 'exit');
    await once(child.stdout, 'data');
    const started = performance.now();
    if (killAfter !== undefined) await sleep(killAfter).then(() => child.kill('SIGKILL'));
    const [status] = await ended;
    return { status, took: performance.now() - started };
  }

  const random = new Random(9);
  let took = 0;
  let killed = 0;
  for (let round = 0; round <= 10; round++) {
    const folder = temporaryFolder();
    const path = join(folder, 'w.loanlens');
    copyFileSync(original, path);
    if (round > 0 && (await migrate(path, (took * (round - random.next())) / 10)).status === null) killed++;
    const finished = await migrate(path);
    if (round === 0) took = finished.took;

    expect(finished.status).toBe(0);
    expect(readdirSync(folder).sort()).toEqual(['w.loanlens', `w.loanlens.format-${MIGRATIONS.length}.backup`]);
    for (const name of readdirSync(folder)) {
      expect(inspectWorkspace(join(folder, name))).toMatchObject({ integrity: 'ok', tables: [{ rows }] });
    }
    const db = new Database(path, { readonly: true });
    expect(db.prepare('SELECT sum(doubled) FROM data_1').pluck().get()).toBe(rows * (rows + 1));
    db.close();
  }
  expect(killed).toBeGreaterThan(0);
});

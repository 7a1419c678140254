import Database from 'better-sqlite3';
import { closeSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';
import type { Column } from '../../api/dataset';
import type { Frame } from '../../features/frame';
import { columnDefinitions } from '../../store/datasets';
import { ColumnFacts } from '../columns/column-facts';
import { cacheName, encodeRun } from './column-cache';
import { PageFile } from './page-file';
import { RecordWriter } from './records';

type Heading = Pick<Column, 'name' | 'type'>;

/** The largest there is, so that the schema of the widest table fits on the first page. */
const PAGE_SIZE = 65_536;

/**
 * A table on its way into a workspace. It is built in files of its own, so the workspace is locked only for the last,
 * short copy, and is untouched if anything fails before.
 */
export class StagedTable {
  rows = 0;
  facts: ColumnFacts[] = [];
  private pages!: PageFile;
  private records!: RecordWriter;
  private cacheFile!: number;
  /** The length of each cached run, frame by frame and column by column. */
  private runLengths: number[] = [];

  constructor(
    private readonly path: string,
    private readonly pageSize = PAGE_SIZE,
  ) {
    this.open();
  }

  append(frame: Frame): void {
    if (frame.rows === 0) return;
    this.records.append(frame);
    frame.columns.forEach((column, index) => (this.facts[index] ??= new ColumnFacts()).add(column));
    const runs = frame.columns.map(encodeRun);
    writeFileSync(this.cacheFile, Buffer.concat(runs));
    for (const run of runs) this.runLengths.push(run.length);
    this.rows += frame.rows;
  }

  restart(): void {
    this.discard();
    this.open();
  }

  /** The headings, where an integer column that holds a fraction has become a number column. */
  finish(wanted: Heading[]): Heading[] {
    this.facts = wanted.map((_, index) => this.facts[index] ?? new ColumnFacts());
    const headings = wanted.map(({ name, type }, index): Heading => ({
      name,
      type: type === 'integer' && !this.facts[index].isWhole ? 'number' : type,
    }));
    const empty = new Database(':memory:');
    const columns = columnDefinitions(headings.map(({ type }, index) => ({ name: `c${index}`, type })));
    empty.exec(`PRAGMA page_size = ${this.pageSize}; CREATE TABLE staged_rows (${columns})`);
    this.pages.finish(empty.serialize());
    empty.close();
    return headings;
  }

  /** Runs `write` with the staged rows attached. It calls `fill`, in a transaction, on an empty table of the same types. */
  copyInto<Result>(
    db: Database.Database,
    headings: Heading[],
    write: (fill: (table: string, datasetId: number) => void) => Result,
  ): Result {
    db.prepare('ATTACH ? AS staged').run(this.path);
    try {
      return write((table, datasetId) => {
        // In just this form, SQLite copies the records without decoding them.
        db.exec(`INSERT INTO main.${table} SELECT * FROM staged.staged_rows`);
        const insert = db.prepare('INSERT INTO main.attachments (dataset_id, name, part, bytes) VALUES (?, ?, ?, ?)');
        let position = 0;
        this.runLengths.forEach((length, index) => {
          const run = Buffer.allocUnsafe(length);
          position += readSync(this.cacheFile, run, 0, length, position);
          insert.run(
            datasetId,
            cacheName(headings[index % headings.length].name),
            Math.floor(index / headings.length),
            run,
          );
        });
      });
    } finally {
      db.exec('DETACH staged');
    }
  }

  discard(): void {
    this.pages.close();
    closeSync(this.cacheFile);
    for (const path of [this.path, `${this.path}.columns`]) rmSync(path, { force: true });
  }

  private open(): void {
    [this.rows, this.facts, this.runLengths] = [0, [], []];
    this.pages = new PageFile(this.path, this.pageSize);
    this.records = new RecordWriter(this.pages);
    this.cacheFile = openSync(`${this.path}.columns`, 'w+', 0o600);
  }
}

import { closeSync, openSync, writeSync } from 'node:fs';

// The layout is that of SQLite's documented file format: https://www.sqlite.org/fileformat2.html
const [TABLE_INTERIOR, TABLE_LEAF] = [5, 13];
const [LEAF_HEADER, INTERIOR_HEADER] = [8, 12];
/** The page that holds this offset is kept for locks, and holds no data. */
const LOCK_BYTE = 2 ** 30;
const ROOT_PAGE = 2;
const LONGEST_INTERIOR_CELL = 2 + 4 + 8;

interface Child {
  page: number;
  lastRow: number;
}

export function varintLength(value: number): number {
  let length = 1;
  for (let limit = 128; value >= limit; limit *= 128) length++;
  return length;
}

/** For values under 2³², as every size and row number here is. */
export function writeVarint(bytes: Uint8Array, at: number, value: number): number {
  const end = at + varintLength(value);
  for (let place = end - 1, rest = value; place >= at; place--, rest >>>= 7) {
    bytes[place] = (rest & 127) | (place === end - 1 ? 0 : 128);
  }
  return end;
}

/** Writes the b-tree of one table, whose rows arrive in order, straight into the pages of a SQLite file. */
export class PageFile {
  private readonly file: number;
  private readonly leaves: Child[] = [];
  /** The leaf being filled, and after it room for the record being made. */
  bytes: Buffer;
  private pages = ROOT_PAGE;
  private rows = 0;
  private cells = 0;
  private contentStart: number;

  constructor(
    path: string,
    readonly pageSize: number,
  ) {
    this.file = openSync(path, 'w', 0o600);
    this.bytes = Buffer.alloc(2 * pageSize);
    this.contentStart = pageSize;
  }

  /** Makes room at `bytes[pageSize]` for a record of up to this size. */
  reserve(recordBytes: number): void {
    if (this.pageSize + recordBytes > this.bytes.length)
      this.bytes = Buffer.concat([this.bytes], this.pageSize + recordBytes);
  }

  /** Adds the record that lies at `bytes[pageSize]` as the next row. */
  addRecord(size: number): void {
    const { bytes, pageSize } = this;
    const local = this.localBytes(size);
    const cellSize = varintLength(size) + varintLength(this.rows + 1) + local + (local < size ? 4 : 0);
    if (this.contentStart - cellSize < LEAF_HEADER + 2 * (this.cells + 1)) this.closeLeaf(this.nextPage());

    const start = (this.contentStart -= cellSize);
    const at = writeVarint(bytes, writeVarint(bytes, start, size), ++this.rows);
    bytes.copyWithin(at, pageSize, pageSize + local);
    if (local < size)
      bytes.writeUInt32BE(this.writeOverflow(bytes.subarray(pageSize + local, pageSize + size)), at + local);
    bytes.writeUInt16BE(start, LEAF_HEADER + 2 * this.cells++);
  }

  /** Returns how many pages the file has. The first, which holds the schema, is left for the caller to write. */
  finish(): number {
    this.closeLeaf(this.leaves.length === 0 ? ROOT_PAGE : this.nextPage());
    const widest = Math.floor((this.pageSize - INTERIOR_HEADER) / LONGEST_INTERIOR_CELL);
    for (let level = this.leaves; level.length > 1;) {
      const children = level;
      const count = Math.ceil(children.length / widest);
      const bound = (index: number): number => Math.floor((index * children.length) / count);
      level = Array.from({ length: count }, (_, index) =>
        this.writeInterior(children.slice(bound(index), bound(index + 1)), count === 1 ? ROOT_PAGE : this.nextPage()),
      );
    }
    return this.pages;
  }

  close(): void {
    closeSync(this.file);
  }

  /** How much of a record stays in its leaf. */
  private localBytes(size: number): number {
    const most = this.pageSize - 35;
    if (size <= most) return size;
    const least = Math.floor(((this.pageSize - 12) * 32) / 255) - 23;
    const fitting = least + ((size - least) % (this.pageSize - 4));
    return fitting <= most ? fitting : least;
  }

  private nextPage(): number {
    if (this.pages++ * this.pageSize === LOCK_BYTE) this.pages++;
    return this.pages;
  }

  private writePage(page: number, bytes: Buffer): void {
    for (let done = 0; done < this.pageSize;) {
      done += writeSync(this.file, bytes, done, this.pageSize - done, (page - 1) * this.pageSize + done);
    }
  }

  private writeHeader(bytes: Buffer, kind: number, cells: number, contentStart: number): void {
    bytes.fill(0, 0, LEAF_HEADER);
    bytes[0] = kind;
    bytes.writeUInt16BE(cells, 3);
    bytes.writeUInt16BE(contentStart % 65_536, 5);
  }

  private closeLeaf(page: number): void {
    this.writeHeader(this.bytes, TABLE_LEAF, this.cells, this.contentStart);
    this.writePage(page, this.bytes);
    this.leaves.push({ page, lastRow: this.rows });
    [this.cells, this.contentStart] = [0, this.pageSize];
  }

  /** Returns the first page of the chain. */
  private writeOverflow(rest: Buffer): number {
    const step = this.pageSize - 4;
    const chain = Array.from({ length: Math.ceil(rest.length / step) }, () => this.nextPage());
    chain.forEach((page, index) => {
      const bytes = Buffer.alloc(this.pageSize);
      bytes.writeUInt32BE(chain[index + 1] ?? 0);
      rest.copy(bytes, 4, index * step, (index + 1) * step);
      this.writePage(page, bytes);
    });
    return chain[0];
  }

  private writeInterior(children: Child[], page: number): Child {
    const bytes = Buffer.alloc(this.pageSize);
    const last = children.at(-1)!;
    let start = this.pageSize;
    children.slice(0, -1).forEach((child, index) => {
      start -= 4 + varintLength(child.lastRow);
      writeVarint(bytes, bytes.writeUInt32BE(child.page, start), child.lastRow);
      bytes.writeUInt16BE(start, INTERIOR_HEADER + 2 * index);
    });
    this.writeHeader(bytes, TABLE_INTERIOR, children.length - 1, start);
    bytes.writeUInt32BE(last.page, 8);
    this.writePage(page, bytes);
    return { page, lastRow: last.lastRow };
  }
}

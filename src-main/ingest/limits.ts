const MB = 2 ** 20;

export const LIMITS = {
  /** SQLite stops at 2,000, and queries add a few columns of their own. */
  columns: 1900,
  /** Spreadsheets sometimes save all 16,384 of their columns, nearly all empty. */
  cellsInRow: 20_000,
  cellBytes: 1 * MB,
  rowBytes: 8 * MB,
  files: 10_000,
  unpackedBytes: 20_480 * MB,
  /** Past `smallUnpackedBytes`, an archive may grow to this many times its size. Real tables stay under 50. */
  unpackedRatio: 200,
  smallUnpackedBytes: 256 * MB,
  /** What must be held whole: an older workbook, a workbook's shared texts, a Parquet row group. */
  inMemoryBytes: 512 * MB,
  setAsideRows: 10_000,
  setAsideCharacters: 4000,
};

export const megabytes = (bytes: number): number => Math.round(bytes / MB);

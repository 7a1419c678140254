import { NO_COLUMN, type Design } from './design';
import type { FeatureTable } from './feature-table';
import { scaled } from './scaling';

/** Rows are turned from columns a block at a time, so that the block stays in the processor's cache. */
const BLOCK = 512;

/** Rows of scaled numbers, each with the short list of its flags (one-hot categories, missing values) that are 1. */
export interface DesignMatrix {
  rows: number;
  numbers: number;
  width: number;
  /** The most columns that a row can have other than 0. */
  mostInARow: number;
  /** `numbers` values a row. */
  dense: Float32Array;
  /** Row `r` has the columns `flags[starts[r]]` up to, not including, `flags[starts[r + 1]]`. */
  starts: Uint32Array;
  flags: Uint16Array;
}

export function designMatrix(design: Design, features: FeatureTable, rows: Uint32Array): DesignMatrix {
  const { numbers, width, encodings } = design;
  const flagsPerRow = encodings.filter(({ kind, missing }) => kind === 'category' || missing !== NO_COLUMN).length;
  const dense = new Float32Array(rows.length * numbers);
  const starts = new Uint32Array(rows.length + 1);
  const flags = new Uint16Array(rows.length * flagsPerRow);
  const blockFlags = new Uint16Array(BLOCK * flagsPerRow);
  const blockCounts = new Uint16Array(BLOCK);

  let written = 0;
  for (let first = 0; first < rows.length; first += BLOCK) {
    const size = Math.min(BLOCK, rows.length - first);
    blockCounts.fill(0);
    for (let feature = 0; feature < encodings.length; feature++) {
      const encoding = encodings[feature];
      const { values } = features.columns[feature];
      const { missing } = encoding;
      if (encoding.kind === 'number') {
        const { column, fill, scale } = encoding;
        for (let at = 0; at < size; at++) {
          let value = values[rows[first + at]];
          if (Number.isNaN(value)) {
            value = fill;
            if (missing !== NO_COLUMN) blockFlags[at * flagsPerRow + blockCounts[at]++] = missing;
          }
          dense[(first + at) * numbers + column] = scaled(scale, value);
        }
      } else {
        const { places } = encoding;
        for (let at = 0; at < size; at++) {
          const place = values[rows[first + at]];
          const column = Number.isNaN(place) ? missing : places[place | 0];
          if (column !== NO_COLUMN) blockFlags[at * flagsPerRow + blockCounts[at]++] = column;
        }
      }
    }
    for (let at = 0; at < size; at++) {
      for (let flag = 0; flag < blockCounts[at]; flag++) flags[written++] = blockFlags[at * flagsPerRow + flag];
      starts[first + at + 1] = written;
    }
  }
  return { rows: rows.length, numbers, width, mostInARow: numbers + flagsPerRow, dense, starts, flags };
}

/** Writes the columns in which a row may be other than 0, and its values there. Returns how many there are. */
export function readRow(matrix: DesignMatrix, row: number, columns: Int32Array, values: Float64Array): number {
  const { numbers, dense, starts, flags } = matrix;
  let count = 0;
  for (; count < numbers; count++) {
    columns[count] = count;
    values[count] = dense[row * numbers + count];
  }
  for (let at = starts[row]; at < starts[row + 1]; at++, count++) {
    columns[count] = flags[at];
    values[count] = 1;
  }
  return count;
}

export function columnMeans({ rows, numbers, width, dense, starts, flags }: DesignMatrix): Float64Array {
  const sums = new Float64Array(width);
  for (let row = 0; row < rows; row++) {
    for (let at = 0; at < numbers; at++) sums[at] += dense[row * numbers + at];
  }
  for (let at = 0; at < starts[rows]; at++) sums[flags[at]]++;
  return sums.map((sum) => sum / rows);
}

import type { Cell } from '../api/dataset';
import type { TableStream } from '../api/table-stream';
import { Random } from '../features/random';
import type { Language } from '../i18n/entry';
import { drawLoan, LOAN_COLUMNS } from './loan';

export const SAMPLE_ROWS = 10_000;
export const SAMPLE_SEED = 1;

const BATCH_ROWS = 2_000;

interface BookOptions {
  rows: number;
  seed: number;
  /** Of the categories' texts. The numbers are the same in every language. */
  language: Language;
  /** Adds a last column, `true_probability`. */
  truth?: boolean;
  progress?(fraction: number): void;
}

/** A synthetic loan book of any length. A longer book of the same seed begins with the shorter one. */
export function sampleBook({ rows, seed, language, truth, progress }: BookOptions): TableStream {
  const names = Object.keys(LOAN_COLUMNS) as (keyof typeof LOAN_COLUMNS)[];
  const columns: TableStream['columns'] = names.map((name) => ({ name, type: LOAN_COLUMNS[name] }));
  if (truth) columns.push({ name: 'true_probability', type: 'number' });

  function* batches(): Generator<Cell[][]> {
    const random = new Random(seed);
    for (let first = 0; first < rows; first += BATCH_ROWS) {
      progress?.(first / rows);
      yield Array.from({ length: Math.min(BATCH_ROWS, rows - first) }, (_, at) => {
        const { loan, probability } = drawLoan(random, first + at, language);
        const cells = names.map((name) => loan[name]);
        return truth ? [...cells, probability] : cells;
      });
    }
  }
  return { columns, batches: batches() };
}

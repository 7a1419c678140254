import type { Cell } from '../api/dataset';
import { Random } from '../features/random';
import type { JobContext } from '../jobs/context';
import { storeTable } from '../jobs/importing/store-table';

/** Loans whose default follows `risk` and `income`, with a true AUC near 0.77. */
export function madeUpLoans(count: number, seed = 1): Record<string, Cell>[] {
  const random = new Random(seed);
  return Array.from({ length: count }, (_, row) => {
    const [risk, income] = [random.normal(), random.normal()];
    return {
      loan_id: seed * 1_000_000 + row,
      risk,
      income,
      noise: random.next(),
      region: ['north', 'south', 'east'][random.below(3)],
      is_default: +(random.next() < 1 / (1 + Math.exp(1.2 - risk + 0.5 * income))),
    };
  });
}

/** Stores rows as a dataset, with each column typed by its values. */
export function storeLoans(context: JobContext, loans: Record<string, Cell>[], name = 'loans') {
  const typeOf = (cells: Cell[]) => {
    if (cells.some((cell) => typeof cell === 'string'))
      return cells.some((cell) => /^\d{4}-/.test(String(cell))) ? 'date' : 'text';
    return cells.every((cell) => cell === null || Number.isInteger(cell)) ? 'integer' : 'number';
  };
  const columns = Object.keys(loans[0]).map((key) => ({ name: key, type: typeOf(loans.map((loan) => loan[key])) }));
  const table = { columns, batches: [loans.map((loan) => columns.map((column) => loan[column.name]))] };
  return storeTable(context, { name, source: { kind: 'sample', seed: 1 }, table });
}

export function loansAsCsv(loans: Record<string, Cell>[]) {
  return `${[Object.keys(loans[0]), ...loans.map(Object.values)].map((cells) => cells.join()).join('\n')}\n`;
}

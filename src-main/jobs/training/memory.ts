import { totalmem } from 'node:os';
import type { Dataset } from '../../api/dataset';
import type { FamilyId } from '../../api/model-family';
import type { MemoryShortage, TrainOptions } from '../../api/training';
import { candidateColumns } from '../../features/preparation';
import { message } from '../../i18n/message';

const GIGABYTE = 2 ** 30;
/** The rest is left to the system and the window. */
const USABLE_SHARE = 0.75;
const BASE_BYTES = 150 * 2 ** 20;
/** Labels, row lists, scores and the learners' gradients. */
const BYTES_A_ROW = 150;
/** The frame's 8, and the byte bins of the trees. Text is held twice: as codes and as a feature. */
const BYTES_A_CELL = { numeric: 11, text: 15 };
/** The design matrix, with its missing-value and category terms. */
const DENSE_BYTES_A_CELL = 10;
const BINNED_FAMILIES: FamilyId[] = ['tree', 'forest', 'boosting', 'scorecard'];

function usableBytes(): number {
  const stated = Number(process.env.LOANLENS_MEMORY_MB);
  return stated > 0 ? stated * 2 ** 20 : USABLE_SHARE * Math.min(totalmem(), process.constrainedMemory() || Infinity);
}

/** Undefined when the run is expected to fit. */
export function memoryShortage(
  dataset: Dataset,
  options: TrainOptions,
  usable = usableBytes(),
): MemoryShortage | undefined {
  if (dataset.source.kind === 'spark') return undefined;
  const columns = candidateColumns(dataset.columns, options.target?.column ?? '', options.preparation);
  const dense = options.families.every((family) => BINNED_FAMILIES.includes(family)) ? 0 : DENSE_BYTES_A_CELL;
  const bytesARow = columns.reduce(
    (sum, { type }) => sum + dense + BYTES_A_CELL[type === 'text' ? 'text' : 'numeric'],
    BYTES_A_ROW,
  );
  const rows = Math.min(dataset.rows, options.sampleRows ?? Infinity);
  const needed = BASE_BYTES + rows * bytesARow;
  const fitting = Math.max(1000, (usable - BASE_BYTES) / bytesARow);
  if (rows <= fitting) return undefined;

  const unit = 10 ** Math.floor(Math.log10(fitting) - 1);
  return {
    text: message('training.memory', {
      rows,
      columns: columns.length,
      needed: needed / GIGABYTE,
      usable: usable / GIGABYTE,
    }),
    sampleRows: Math.floor(fitting / unit) * unit,
  };
}

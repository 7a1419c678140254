import { UserError } from '../api/errors';
import { placesOf, type Input, type Preparation } from '../api/preparation';
import { isMissingWord } from '../api/values/words';
import { binCounts } from './distribution';
import type { FeatureTable } from './feature-table';
import type { Frame, FrameColumn } from './frame';
import { asText, columnFinder, hashText, readColumn, readLevels, valueText } from './read-column';

const EXAMPLES = 3;

/** How one column of a frame differs from what the model learned. Counts of batches can be added up. */
interface InputInspection {
  name: string;
  /** Rows with a category, or an ordered text, that training never met. */
  unseen: number;
  /** Rows with text where a number or a date belongs. They are scored as missing. */
  unreadable: number;
  outOfRange: number;
  /** A few of the values counted above. */
  examples: string[];
  /** Rows in each bin of the input's `reference`, and last those with no value. */
  counts: number[];
}

function matchColumns({ inputs }: Preparation, frame: Frame): FrameColumn[] {
  const find = columnFinder(frame);
  const absent = inputs.map(({ name }) => name).filter((name) => !find(name));
  if (absent.length > 0) throw new UserError('preparation.missingColumns', { count: absent.length, columns: absent });
  return inputs.map(({ name }) => find(name)!);
}

/** A feature for each input, in their order. Columns match by name, in any order and letter case. */
export function applyPreparation(preparation: Preparation, frame: Frame): FeatureTable {
  const matched = matchColumns(preparation, frame);
  return {
    rows: frame.rows,
    columns: preparation.inputs.map((input, at) => ({
      name: input.name,
      categories: placesOf(input),
      values: readColumn(input, matched[at], input.fill),
    })),
  };
}

export function inspectFrame(preparation: Preparation, frame: Frame): InputInspection[] {
  return matchColumns(preparation, frame).map((column, at) => inspectColumn(preparation.inputs[at], column));
}

function inspectColumn(input: Input, column: FrameColumn): InputInspection {
  const values = readColumn(input, column, null);
  const examples = new Set<string>();
  let strange = 0;
  if (input.kind !== 'number' || column.type === 'text') {
    const { codes, levels } = asText(column);
    const isStrange = strangeLevels(input, levels).map((strange, code) => strange && !input.na?.includes(levels[code]));
    for (const code of codes) {
      if (code < 0 || !isStrange[code]) continue;
      strange++;
      if (examples.size < EXAMPLES) examples.add(levels[code]);
    }
  }

  let outOfRange = 0;
  if (input.kind !== 'category') {
    for (let row = 0; row < values.length; row++) {
      if (!(values[row] < input.min || values[row] > input.max)) continue;
      outOfRange++;
      if (examples.size >= EXAMPLES) continue;
      examples.add(
        column.type === 'text' ? column.levels[column.codes[row]] : valueText(column.values[row], column.type),
      );
    }
  }

  return {
    name: input.name,
    unseen: input.kind === 'number' ? 0 : strange,
    unreadable: input.kind === 'number' ? strange : 0,
    outOfRange,
    examples: [...examples],
    counts: binCounts(input.reference.edges, values),
  };
}

function strangeLevels(input: Input, texts: string[]): boolean[] {
  const readings = readLevels(input, texts);
  if (input.kind !== 'category')
    return readings.map((value, code) => Number.isNaN(value) && !isMissingWord(texts[code]));
  const rare = new Set(input.rare);
  return readings.map((place, code) => place === input.levels.length && !rare.has(hashText(texts[code])));
}

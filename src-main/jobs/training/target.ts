import { allRows } from '../../analysis/engine';
import type { Column, Dataset, Target } from '../../api/dataset';
import { UserError } from '../../api/errors';
import type { TargetValues } from '../../api/training';
import { isMissingWord, parseBoolean } from '../../api/values/words';
import { guessClasses } from '../../ingest/columns/guess-target';
import { findColumn } from '../../store/datasets';
import type { JobContext } from '../context';
import { engineFor } from '../engine';

const MAX_VALUES = 200;
const VALUES_NAMED = 12;

export async function targetValues(context: JobContext, dataset: Dataset, name: string): Promise<TargetValues> {
  const column = findColumn(dataset, name);
  const engine = await engineFor(context, dataset);
  const sql = engine.dialect.column(column);
  const counted = await allRows(
    engine,
    `SELECT ${sql}, count(*) FROM ${engine.table} WHERE ${sql} IS NOT NULL GROUP BY 1 ORDER BY 2 DESC, 1 LIMIT ${MAX_VALUES + 1}`,
  );
  if (counted.length === 0) throw new UserError('training.target.empty', { column: column.name });
  if (counted.length > MAX_VALUES)
    throw new UserError('training.target.manyValues', { column: column.name, most: MAX_VALUES });
  const values = counted.map(([value, count]) => ({ value: String(value), count: Number(count) }));
  return { values, guess: guessClasses(new Map(values.map(({ value, count }) => [value, count]))) };
}

/** The stored value that the user means by `typed`, such as `1` by `1.0` or by `true`. */
function valueMeant(typed: string, { type }: Column, values: string[]): string | undefined {
  if (values.includes(typed)) return typed;
  if (type === 'text') return values.find((value) => value.trim().toLowerCase() === typed.toLowerCase());
  return values.find((value) => Number(value) === (parseBoolean(typed, true) ?? Number(typed)));
}

/**
 * A target from what the user named, with the rest guessed. Given one class's values, the other class has all the
 * others. `absent` lists the named values that no row has.
 */
export async function chooseTarget(
  context: JobContext,
  dataset: Dataset,
  named: { column?: string; bad: string[]; good: string[] },
): Promise<{ target: Target; absent: string[] }> {
  const name = named.column ?? dataset.target?.column;
  if (name === undefined) throw new UserError('training.target.none', { dataset: dataset.name });
  const column = findColumn(dataset, name);
  const typed = [...named.bad, ...named.good];
  if (typed.length === 0 && dataset.target?.column === column.name) return { target: dataset.target, absent: [] };

  const found = await targetValues(context, dataset, name);
  const values = found.values.map(({ value }) => value);
  const about = {
    column: column.name,
    values: values.length > VALUES_NAMED ? [...values.slice(0, VALUES_NAMED), '…'] : values,
  };
  if (values.length === 1) throw new UserError('training.target.oneValue', { column: column.name, value: values[0] });
  if (typed.length === 0) {
    if (!found.guess) throw new UserError('training.target.unclear', about);
    return { target: { column: column.name, ...found.guess }, absent: [] };
  }

  const [bad, good] = [named.bad, named.good].map((list) => {
    const meant = list.flatMap((one) => valueMeant(one, column, values) ?? []);
    if (list.length > 0 && meant.length === 0)
      throw new UserError('training.target.noSuchValue', { ...about, named: list });
    return [...new Set(meant)];
  });
  const rest = values.filter((value) => !bad.includes(value) && !good.includes(value) && !isMissingWord(value));
  return {
    target: { column: column.name, bad: bad.length > 0 ? bad : rest, good: good.length > 0 ? good : rest },
    absent: typed.filter((one) => valueMeant(one, column, values) === undefined),
  };
}

/** The target that was asked for, or else the dataset's own. */
export function targetOf(dataset: Dataset, asked: Target | undefined): Target {
  const target = asked ?? dataset.target;
  if (!target) throw new UserError('training.target.none', { dataset: dataset.name });
  const both = target.bad.filter((value) => target.good.includes(value));
  if (both.length > 0) throw new UserError('training.target.bothWays', { values: both });
  return { ...target, column: findColumn(dataset, target.column).name };
}

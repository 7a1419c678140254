import type { Dataset, Target } from '../../api/dataset';
import { UserError } from '../../api/errors';
import type { Split, TrainOptions } from '../../api/training';
import { isoDate } from '../../api/values/date';
import { firstEqualRows, groupsOf, trainingRowOfGroup } from '../../evaluation/overlap';
import { countBad, rowsWhere, stratifiedFolds, stratifiedSplit, timeSplit, type Fold } from '../../evaluation/splits';
import type { Frame, FrameColumn } from '../../features/frame';
import { appendFrame } from '../../features/frame-rows';
import { candidateColumns, withoutSkippedRows } from '../../features/preparation';
import { sameName } from '../../features/read-column';
import { message, type Message } from '../../i18n/message';
import { wordsOf } from '../../ingest/columns/names';
import { findColumn, getDataset } from '../../store/datasets';
import type { JobContext } from '../context';
import { loadLoans, refuseOneClass, type Loans } from './loans';

/** The rows in memory and how they are divided. A second file's rows follow the first's in the one frame. */
export interface Experiment {
  dataset: Dataset;
  options: TrainOptions & { target: Target };
  frame: Frame;
  /** The frame's columns that may become features, and those that may name a borrower. */
  inputs: FrameColumn[];
  ids: FrameColumn[];
  labels: Uint8Array;
  /** Every row that some fold trains or tests on. */
  rows: Uint32Array;
  groups?: Int32Array;
  folds: Fold[];
  notes: Message[];
  /** Rows of one dataset, as that dataset counts them. */
  locate(rows: Uint32Array): { datasetId: number; rows: Uint32Array };
}

/** With many loans to a borrower, such a column repeats too much to have been given the role of an id. */
const BORROWER_NAME =
  /^(?:user|cust|customer|client|member|borrower|applicant|account) ?(?:id|no|number|key|code)$|^(?:客户|用户|借款人) ?(?:号|编号|id)$/;

const QUARTERS = [
  /^(?<year>\d{4})[-/ ]?Q(?<quarter>[1-4])$/i,
  /^Q(?<quarter>[1-4])[-/ ]?(?<year>\d{4})$/i,
  /^(?<year>\d{4})年第?(?<quarter>[1-4])季度?$/,
];

function columnsNeeded(
  dataset: Dataset,
  options: Experiment['options'],
  second?: Dataset,
): Record<'inputs' | 'ids' | 'all', string[]> {
  const { target, preparation, split, keepTogether } = options;
  for (const name of [...preparation.exclude, ...preparation.include]) findColumn(dataset, name);
  const inputs = candidateColumns(dataset.columns, target.column, preparation).map(({ name }) => name);
  const ids = dataset.columns
    .filter(({ name, role }) => role === 'id' || BORROWER_NAME.test(wordsOf(name)))
    .filter(({ name }) => !second || second.columns.some((other) => sameName(other.name, name)))
    .map(({ name }) => name);
  const named = [keepTogether, split.kind === 'time' ? split.column : undefined].flatMap((name) =>
    name === undefined ? [] : findColumn(dataset, name).name,
  );
  return { inputs, ids, all: [...new Set([...inputs, ...ids, ...named])] };
}

function joined(first: Loans, second: Loans): Loans {
  const offset = first.frame.rows;
  const labels = new Uint8Array(offset + second.frame.rows);
  labels.set(first.labels);
  labels.set(second.labels, offset);
  const rows = new Uint32Array(first.rows.length + second.rows.length);
  rows.set(first.rows);
  rows.set(
    second.rows.map((row) => row + offset),
    first.rows.length,
  );
  return { frame: appendFrame(first.frame, second.frame), labels, rows, notes: [...first.notes, ...second.notes] };
}

/** Texts such as `2016-Q4` and `Q4 2016` as numbers that grow with time, if every text is a quarter. */
function quartersOf({ levels, codes }: Extract<FrameColumn, { type: 'text' }>): Float64Array | undefined {
  const quarters = levels.map((level) => {
    const { year, quarter } = QUARTERS.map((form) => form.exec(level)?.groups).find(Boolean) ?? {};
    return Number(year) * 4 + Number(quarter);
  });
  return quarters.some(Number.isNaN) ? undefined : Float64Array.from(codes, (code) => quarters[code] ?? NaN);
}

function splitByTime(column: FrameColumn, rows: Uint32Array, trainShare: number, notes: Message[]): Fold {
  const times = column.type === 'text' ? quartersOf(column) : column.values;
  if (!times) throw new UserError('training.time.notADate', { column: column.name });
  const dated = rowsWhere(rows, (row) => !Number.isNaN(times[row]));
  const fold = timeSplit(dated, times, trainShare);
  if (!fold) throw new UserError('training.time.oneDate', { column: column.name });
  if (dated.length < rows.length)
    notes.push(message('training.note.undated', { column: column.name, count: rows.length - dated.length }));
  const from =
    column.type === 'text'
      ? column.levels[column.codes[times.indexOf(fold.testFrom)]]
      : (column.type === 'date' ? isoDate : String)(fold.testFrom);
  notes.push(message('training.note.testFrom', { column: column.name, from }));
  return fold;
}

function refuseLopsided(folds: Fold[], labels: Uint8Array, split: Split): void {
  for (const rows of folds.flatMap(({ training, test }) => [training, test])) {
    if (rows.length === 0 && split.kind === 'dataset') throw new UserError('training.secondFile.same');
    const bad = countBad(rows, labels);
    if (bad > 0 && bad < rows.length) continue;
    const [{ training, test }] = folds;
    const allBad = countBad(training, labels) + countBad(test, labels);
    const counts = { bad: allBad, good: training.length + test.length - allBad };
    throw new UserError(split.kind === 'time' ? 'training.lopsided.time' : 'training.lopsided', counts);
  }
}

export async function setUpExperiment(
  context: JobContext,
  dataset: Dataset,
  options: Experiment['options'],
): Promise<Experiment> {
  const { split, seed, keepTogether } = options;
  const second = split.kind === 'dataset' ? getDataset(context.workspace, split.datasetId) : undefined;
  if (second?.id === dataset.id) throw new UserError('training.secondFile.same');
  if (second?.source.kind === 'spark') throw new UserError('training.secondFile.remote', { dataset: second.name });
  const names = columnsNeeded(dataset, options, second);
  const own = await loadLoans(context, dataset, names.all, options);
  const other = second && (await loadLoans(context, second, names.all, options));
  const { frame, labels, rows: loaded, notes } = other ? joined(own, other) : own;
  const ownRows = own.frame.rows;
  const columnNamed = (name: string): FrameColumn => frame.columns[names.all.indexOf(findColumn(dataset, name).name)];
  const inputs = names.inputs.map(columnNamed);

  let rows = withoutSkippedRows({ rows: frame.rows, columns: inputs }, loaded, options.preparation);
  if (rows.length < loaded.length) notes.push(message('training.note.skipped', { count: loaded.length - rows.length }));
  if (options.dropRepeats && inputs.length > 0) {
    const first = firstEqualRows(inputs, rows);
    const distinct = rowsWhere(rows, (row) => first[row] === row);
    notes.push(message('training.note.repeats', { count: rows.length - distinct.length }));
    rows = distinct;
  }
  refuseOneClass(rows, labels, { dataset: dataset.name, column: options.target.column });

  const groups = keepTogether === undefined ? undefined : groupsOf(columnNamed(keepTogether), rows);
  let folds: Fold[];
  if (split.kind === 'random') folds = [stratifiedSplit({ rows, labels, seed, groups }, split.trainShare)];
  else if (split.kind === 'folds') folds = stratifiedFolds({ rows, labels, seed, groups }, split.folds);
  else {
    const { training, test } =
      split.kind === 'time'
        ? splitByTime(columnNamed(split.column), rows, split.trainShare, notes)
        : { training: rowsWhere(rows, (row) => row < ownRows), test: rowsWhere(rows, (row) => row >= ownRows) };
    // These splits cannot move a borrower, so one who is already known leaves the test rows.
    const known = groups && trainingRowOfGroup(groups, training);
    const unseen = known ? rowsWhere(test, (row) => known[groups[row]] < 0) : test;
    if (keepTogether !== undefined && test.length > 0 && unseen.length === 0)
      throw new UserError('training.allKnown', { column: keepTogether });
    if (unseen.length < test.length) notes.push(message('training.note.known', { count: test.length - unseen.length }));
    folds = [{ training, test: unseen }];
    rows = Uint32Array.from([...training, ...unseen]).sort();
  }
  refuseLopsided(folds, labels, split);
  if (keepTogether !== undefined) notes.push(message('training.note.together', { column: keepTogether }));
  if (second) notes.push(message('training.note.secondFile', { dataset: second.name }));
  const isEmptyIn = (within: Dataset, name: string): boolean => findColumn(within, name).missing === within.rows;
  const emptied = second ? names.inputs.filter((name) => isEmptyIn(second, name) && !isEmptyIn(dataset, name)) : [];
  if (emptied.length > 0) notes.push(message('training.note.emptyInTest', { columns: emptied }));

  const sources = { own: own.sourceRows, other: other?.sourceRows };
  const locate: Experiment['locate'] = (some) =>
    second && some[0] >= ownRows
      ? { datasetId: second.id, rows: some.map((row) => sources.other?.[row - ownRows] ?? row - ownRows) }
      : { datasetId: dataset.id, rows: sources.own ? some.map((row) => sources.own![row]) : some };
  return {
    dataset,
    options,
    frame,
    inputs,
    ids: names.ids.map(columnNamed),
    labels,
    rows,
    groups,
    folds,
    notes,
    locate,
  };
}

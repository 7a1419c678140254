import { readFileSync, statSync } from 'node:fs';
import { parseAnalysisFile, type AnalysisFile } from '../../analysis/analysis-file';
import type { Engine } from '../../analysis/engine';
import { classicResult } from '../../analysis/presets/classic';
import { PRESETS } from '../../analysis/presets/definitions';
import { classicHeadings, isStudy } from '../../analysis/presets/open';
import { isList, questionSchema, type Question } from '../../api/analysis';
import type { Cell, Column, Dataset } from '../../api/dataset';
import { UserError } from '../../api/errors';
import type { PresetId } from '../../api/preset';
import type { TableStream } from '../../api/table-stream';
import { message } from '../../i18n/message';
import { harmless, outwardValue } from '../../report/tables/cells';
import { plainCsv, spreadsheetCsv } from '../../report/tables/csv';
import { spreadsheetField } from '../../views/spreadsheet-field';
import { Collection } from '../../store/collection';
import { updateDataset } from '../../store/datasets';
import type { JobContext } from '../context';
import { storeTable } from '../importing/store-table';
import { firstRows, resultTable } from './ask';

const MAX_FILE_BYTES = 1_000_000;
const MAX_COPIED_CELLS = 1_000_000;

/** They belong to the workspace rather than to a dataset, so that they run on next month's too. */
export const savedQuestions = new Collection('analysis', questionSchema);

export function readAnalysisFile(path: string): AnalysisFile {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new UserError('error.noSuchPath', { path });
  if (stats.isDirectory()) throw new UserError('error.isFolder', { path });
  if (stats.size > MAX_FILE_BYTES) throw new UserError('analysisFile.foreign', { path });
  return parseAnalysisFile(readFileSync(path, 'utf8'), path);
}

/** A classic preset's result under the preset's own headings; any other preset's as it is. */
export function withPresetHeadings(id: PresetId, table: TableStream): TableStream {
  if (isStudy(id) || !PRESETS[id].classic) return table;
  const headings = classicHeadings(PRESETS[id]);
  if (headings.length !== table.columns.length) throw new UserError('preset.noClassic');
  return { ...table, columns: table.columns.map(({ type }, place) => ({ name: headings[place], type })) };
}

/** A preset's result in the classic format. A file may be opened in a spreadsheet, so its text is guarded. */
export function classicText(id: PresetId, table: TableStream, isForFile: boolean): AsyncIterable<string> {
  const format = isStudy(id) ? undefined : PRESETS[id].classic;
  if (!format) throw new UserError('preset.noClassic');
  const show = (text: string): string => (isForFile ? spreadsheetField(harmless(text)) : harmless(text));
  const result = classicResult(withPresetHeadings(id, table), format, show);
  return 'columns' in result ? (isForFile ? spreadsheetCsv : plainCsv)(result) : result;
}

/** Tab-separated, which a spreadsheet pastes into cells. */
export async function clipboardText(table: TableStream): Promise<{ text: string; rows: number }> {
  const most = Math.floor(MAX_COPIED_CELLS / table.columns.length);
  const { rows, isCut } = await firstRows(table, most);
  if (isCut) throw new UserError('analysis.tooMuchToCopy', { most });
  const values = rows.map((row) => row.map((cell, place) => outwardValue(cell, table.columns[place].type)));
  const lines = [table.columns.map(({ name }) => name), ...values].map((row) =>
    row.map((value) => (typeof value === 'string' ? spreadsheetField(value) : String(value ?? ''))).join('\t'),
  );
  return { text: `${lines.join('\n')}\n`, rows: rows.length };
}

async function* refusingEmpty({ batches }: TableStream): AsyncGenerator<Cell[][]> {
  let isEmpty = true;
  for await (const batch of batches) {
    isEmpty &&= batch.length === 0;
    yield batch;
  }
  if (isEmpty) throw new UserError('analysis.emptyDataset');
}

/** Stores a result. Where it lists loans, their columns keep the roles and the target that the user gave them. */
export async function resultToDataset(
  context: JobContext,
  engine: Engine,
  question: Question,
  name: string,
): Promise<Dataset> {
  const parent = engine.dataset;
  const { source, target } = parent;
  const synthetic = source.kind === 'sample' || (source.kind === 'derived' && source.synthetic);
  const table = await resultTable(context, engine, question);
  const stored = await storeTable(context, {
    name,
    source: { kind: 'derived', description: message('analysis.derivedFrom', { dataset: parent.name }), synthetic },
    table: { ...table, batches: refusingEmpty(table) },
  });
  if (question.kind === 'study' || (question.kind === 'analysis' && !isList(question.analysis))) return stored;

  return updateDataset(context.workspace, stored.id, ({ columns, target: guessed }) => {
    const original = (column: Column): Column | undefined =>
      parent.columns.find((known) => known.name === column.name && known.type === column.type);
    const kept = columns.some((column) => column.name === target?.column && original(column)) ? target : guessed;
    return {
      target: kept,
      columns: columns.map((column) => {
        const { role } = original(column) ?? column;
        return { ...column, role: column.name === kept?.column ? 'target' : role === 'target' ? 'feature' : role };
      }),
    };
  });
}

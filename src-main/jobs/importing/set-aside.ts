import * as z from 'zod';
import { setAsideRowSchema, type SetAsideRow } from '../../api/reading';
import { parseStored } from '../../store/stored-json';
import type { Workspace } from '../../store/workspace';

const NAME = 'set-aside';

export function saveSetAside({ db }: Workspace, datasetId: number, rows: SetAsideRow[]): void {
  db.prepare('DELETE FROM main.attachments WHERE dataset_id = ? AND name = ?').run(datasetId, NAME);
  if (rows.length === 0) return;
  db.prepare('INSERT INTO main.attachments (dataset_id, name, part, bytes) VALUES (?, ?, 0, ?)').run(
    datasetId,
    NAME,
    Buffer.from(JSON.stringify(rows)),
  );
}

/** The rows of a dataset's files that were not read as data. */
export function setAsideRows({ db }: Workspace, datasetId: number): SetAsideRow[] {
  const stored = db
    .prepare('SELECT bytes FROM attachments WHERE dataset_id = ? AND name = ?')
    .pluck()
    .get(datasetId, NAME);
  return stored === undefined ? [] : parseStored(z.array(setAsideRowSchema), String(stored), NAME);
}

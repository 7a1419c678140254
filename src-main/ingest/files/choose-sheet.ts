import { UserError } from '../../api/errors';
import { shortList } from '../notices';
import type { NamedFile, Opening } from './opening';

export interface Sheet {
  name: string;
  /** Any measure of how much it holds; 0 for nothing. */
  size: number;
  isHidden?: boolean;
}

/** The sheet of a workbook, or the file of an archive, that the user named, or else the largest. */
export function chooseSheet<Choice extends Sheet>(
  file: NamedFile,
  sheets: Choice[],
  { options, log, found }: Opening,
  kind: 'otherSheets' | 'otherEntries' = 'otherSheets',
): Choice {
  const filled = sheets.filter(({ size }) => size > 0);
  const shown = filled.some(({ isHidden }) => !isHidden) ? filled.filter(({ isHidden }) => !isHidden) : filled;
  const names = shortList(filled.map(({ name }) => name));
  const wanted = options.sheet;
  if (filled.length === 0) throw new UserError('read.empty', { file: file.label });

  let chosen = shown.reduce((largest, sheet) => (sheet.size > largest.size ? sheet : largest));
  if (wanted !== undefined) {
    const named =
      sheets.find(({ name }) => name === wanted) ??
      sheets.find(({ name }) =>
        [name, name.split('/').at(-1)!].some((each) => each.trim().toLowerCase() === wanted.toLowerCase()),
      ) ??
      sheets[Number(wanted) - 1];
    if (!named) throw new UserError('read.noSuchSheet', { file: file.label, sheet: wanted, names });
    chosen = named;
  } else if (shown.length > 1) {
    if (options.askForSheet) throw new UserError('read.whichSheet', { file: file.label, names });
    const others = shortList(shown.filter((sheet) => sheet !== chosen).map(({ name }) => name));
    log.add(kind, { params: { file: file.label, sheet: chosen.name, others } });
  }
  if (found.sheets.length < 2) [found.sheet, found.sheets] = [chosen.name, filled.map(({ name }) => name)];
  return chosen;
}

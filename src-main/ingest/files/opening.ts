import type { ReadOptions } from '../../api/reading';
import type { NoticeLog } from '../notices';

/** What opening files needs from its job, and what it finds out for the Import screen. */
export interface Opening {
  options: ReadOptions;
  log: NoticeLog;
  scratchFile(name: string): string;
  /** Called now and then while a file is unpacked or converted. */
  progress(file: string, fraction: number): void;
  /** Only the start of the table is wanted. */
  isPreview: boolean;
  found: { encoding?: string; sheet?: string; sheets: string[] };
}

/** A file on disk, which may have come out of an archive, and the name by which the user knows it. */
export interface NamedFile {
  label: string;
  path: string;
}

export const PREVIEW_BYTES = 4 * 2 ** 20;
export const PREVIEW_ROWS = 2000;

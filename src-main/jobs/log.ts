import { appendFileSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';

const ROTATE_AT_BYTES = 512 * 1024;

/** Settings, the log and the default workspace. The window and the command agree on it. */
export function userFolder(): string {
  const { LOANLENS_HOME, APPDATA, XDG_CONFIG_HOME } = process.env;
  if (LOANLENS_HOME) return LOANLENS_HOME;
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'LoanLens');
  return join((process.platform === 'win32' ? APPDATA : XDG_CONFIG_HOME) || join(homedir(), '.config'), 'LoanLens');
}

export function logPath(): string {
  return join(userFolder(), 'logs', 'loanlens.log');
}

/** An error's message may quote a cell, so only its kind and its place in the code are kept. */
function withoutValues(error: unknown): string {
  if (!(error instanceof Error)) return typeof error;
  const { name, message, stack = '', code = '' } = error as NodeJS.ErrnoException;
  const frames = stack
    .replace(message, '')
    .split('\n')
    .filter((line) => /^\s+at .*:\d+:\d+\)?$/.test(line));
  return [`${name} ${code}`.trim(), ...frames].join('\n');
}

/** `place` is ours, such as a call's name: never the user's text. */
export function logError(place: string, error?: unknown): void {
  if (process.env.LOANLENS_DEBUG) console.error(place, error);
  try {
    const path = logPath();
    mkdirSync(dirname(path), { recursive: true });
    if ((statSync(path, { throwIfNoEntry: false })?.size ?? 0) > ROTATE_AT_BYTES) renameSync(path, `${path}.1`);
    appendFileSync(path, `${new Date().toISOString()} ${place}${error ? `: ${withoutValues(error)}` : ''}\n`);
  } catch {
    // With a full or read-only disk there is nowhere left to say so.
  }
}

import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { temporaryFolder } from '../testing/fixtures';
import { failureOf } from './failure';
import { logError, logPath } from './log';

beforeEach(() => void vi.stubEnv('LOANLENS_HOME', temporaryFolder()));
afterEach(() => void vi.unstubAllEnvs());

test('an unexpected error is logged with its place in the code, and without the cell it quotes', () => {
  const failure = failureOf(new TypeError('bad cell "Borrower 17\n    at home:1:2"'), {
    name: 'import.files',
    title: '',
  });
  expect(failure).toMatchObject({ kind: 'bug', reason: { params: { log: logPath() } } });
  const log = readFileSync(logPath(), 'utf8');
  expect(log).toMatch(/import\.files: TypeError\n\s+at .*log\.test\.ts:\d+/);
  expect(log).not.toMatch(/Borrower|at home/);
});

test('the log rotates, and keeps one older file', () => {
  for (let entry = 0; entry < 2000; entry++) logError('x'.repeat(1000));
  expect(readdirSync(dirname(logPath()))).toEqual(['loanlens.log', 'loanlens.log.1']);
  expect(statSync(logPath()).size).toBeLessThan(530_000);
});

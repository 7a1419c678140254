import { expect, test } from 'vitest';
import { loanlens } from '../testing/fixtures';

const PROMISED = ['run', 'import', 'profile', 'export', 'analyse', 'sql', 'train', 'score', 'report'];

test('the help lists every promised command, in either language', () => {
  const { status, stdout } = loanlens(['--help']);
  expect(status).toBe(0);
  for (const name of PROMISED) expect(stdout).toMatch(new RegExp(`^  ${name} `, 'm'));
  expect(loanlens(['--lang', 'zh', 'analyze', '--help']).stdout).toContain('用法：\n  loanlens analyse ');
});

test.each([
  [['trian'], '“trian” is neither a command nor a file'],
  [['train'], 'Something is missing'],
  [['export', 'a.csv', 'b.csv'], '“b.csv” is one argument too many'],
  [['train', 'a.csv', '--fold', '5'], 'There is no option --fold'],
  [['train', 'a.csv', '--target', '--quiet'], '--target needs a value'],
  [['train', 'a.csv', '--folds', 'five'], '--folds takes a whole number'],
  [['profile', 'a.csv', '--format', 'classic'], '--format takes one of table, csv, json'],
  [['profile', 'a.csv', '--lang', 'fr'], '--lang takes one of en, zh'],
])('wrong usage %j ends with status 2 and says why', (args, reason) => {
  expect(loanlens(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(reason) });
});

test('a file name cannot steer the terminal', () => {
  const { status, stderr } = loanlens(['profile', '\x1b[2Jgone.csv']);
  expect(status).toBe(1);
  expect(stderr).toContain('\\u001b[2Jgone.csv');
  expect(stderr).not.toContain('\x1b');
});

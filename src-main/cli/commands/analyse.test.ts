import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loanlens, temporaryFolder } from '../../testing/fixtures';

const BOOK = `USER_ID,loan_amnt,employer_type,work_year,censor_status,AMT_CREDIT,is_default
11,2000,政府机构,10+ years,1,40000,1
12,2999.5,普通企业,< 1 year,0,49999,0
13,500,普通企业,6 years,2,50000,0
14,,普通企业,,2,50000,0
`;

function files() {
  const folder = temporaryFolder();
  const write = (name, text) => (writeFileSync(join(folder, name), text), join(folder, name));
  return { write, book: write('book.csv', BOOK) };
}

test('presets print in the classic format, under their own headings', () => {
  const { book } = files();
  const classic = (preset) => loanlens(['analyse', book, preset, '--format', 'classic']);
  const amounts = classic('loan-amounts');
  expect(amounts.stdout).toBe('((0,1000),1)\n((2000,3000),2)\n((,),1)\n');
  expect(amounts.stderr).toContain('Using “loan_amnt” as total_loan');
  expect(classic('credit-amounts').stdout).toBe('[40000, 50000]: 2\n[50000, 60000]: 2\n');
  expect(classic('employer-share').stdout).toBe('公司类型,类型占比\n普通企业,0.75\n政府机构,0.25\n');
  expect(classic('long-tenure').stdout).toBe('user_id,censor_status,work_year\n11,1,10+\n13,2,6\n');
});

test('a preset that does not fit is not listed, and says what it needs until it is given it', () => {
  const { book } = files();
  const listed = JSON.parse(loanlens(['analyze', book, '--list', '--format', 'json']).stdout).map(
    ({ preset }) => preset,
  );
  expect([listed.includes('employer-share'), listed.includes('industry-count')]).toEqual([true, false]);
  expect(loanlens(['analyse', book, 'industry-count'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--map'),
  });
  const mapped = loanlens(['analyse', book, 'industry-count', '--map', 'industry=employer_type']);
  expect(mapped.stdout).toBe('industry,count\n普通企业,3\n政府机构,1\n');
  expect(loanlens(['analyse', book, 'no-such']).status).toBe(2);
});

test('the analysis file in the manual runs, and its SQL gives the same through the sql command', () => {
  const { write } = files();
  const [, example] = /```json\n([^`]*)```/.exec(readFileSync('docs/analyses.md', 'utf8'));
  const rows = ['A,2016-01-05,20000,0', 'A,2016-07-01,15000,1', 'A,2016-07-01,10000,1', 'B,2017-03-01,30000,0'];
  const args = [
    write('next.csv', ['grade,issue_date,amount,is_default', ...rows].join('\n')),
    '--spec',
    write('spec.json', example),
  ];
  const { stdout } = loanlens(['analyse', ...args]);
  expect(stdout).toMatch(/^grade,year,count,default_rate,.*\nA,2016,2,0.5,.*\nB,2017,1,0,0,.*\n$/);
  expect(loanlens(['sql', args[0], loanlens(['analyse', ...args, '--show-sql']).stdout]).stdout).toBe(stdout);
  expect(loanlens(['sql', args[0], 'DELETE FROM data'])).toMatchObject({ status: 1, stdout: '' });
});

test('the target of an analysis file is read in the spelling of the data, and a class that is absent is said', () => {
  const { write } = files();
  const target = { column: 'state', bad: ['charged off'], good: ['Fully Paid'] };
  const spec = write('spec.json', JSON.stringify({ measures: [{ kind: 'defaults' }, { kind: 'labelled' }], target }));
  const run = (...states) =>
    loanlens(['analyse', write('next.csv', ['id,State', ...states.entries()].join('\n')), '--spec', spec, '--quiet']);
  expect(run('Charged Off', 'FULLY PAID', 'Fully Paid', 'Current')).toMatchObject({
    stdout: 'defaults,labelled\n1,3\n',
    stderr: '',
  });
  expect(run('Lost', 'Fully Paid').stderr).toContain('No row has charged off in State');
});

test('an ending that the result does not have is pointed out', () => {
  const { book } = files();
  const saveAs = (ending) => loanlens(['analyse', book, 'overview', '--quiet', '--out', `${book}.${ending}`]).stderr;
  expect(saveAs('pdf')).toContain('is written as text (csv)');
  expect(saveAs('xlsx')).toBe('');
});

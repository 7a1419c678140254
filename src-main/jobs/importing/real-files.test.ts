import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { dataFile, dataFolder } from '../../testing/fixtures';
import { readPaths } from '../../testing/reading';

describe.skipIf(!dataFolder)('public loan files as they were found', () => {
  test.each([
    ['home-credit-quoted-rows.csv', 5000, 122, 'TARGET', '1'],
    ['taiwan-two-headers.xlsx', 30_000, 25, 'default payment next month', '1'],
    ['german.data', 1000, 21, 'column_21', '2'],
    ['bankloan-gbk.csv', 735, 9, '违约', '1'],
    ['bankloan-semicolon.csv', 700, 9, 'defaut', '1'],
    ['bankloan.xls', 700, 9],
    ['lendingclub-title.csv', 8, 150],
  ])('%s', async (name, rows, columns, target, bad) => {
    const { dataset } = await readPaths([dataFile(`as-found/${name}`)]);
    expect([dataset.rows, dataset.columns.length, dataset.target?.column, dataset.target?.bad[0]]).toEqual([
      rows,
      columns,
      target,
      bad,
    ]);
  });

  test('lendingclub-footer.csv', async () => {
    const { rows, names, dataset } = await readPaths([dataFile('as-found/lendingclub-footer.csv')]);
    const first = (name) => rows[0][names.indexOf(name)];
    expect([rows.length, names.length, rows.reduce((sum, row) => sum + row[2], 0)]).toEqual([4606, 99, 66_406_525]);
    expect(['int_rate', 'issue_d', 'earliest_cr_line', 'term'].map(first)).toEqual([
      24.49,
      '2016-06-01',
      '1999-10-01',
      '60 months',
    ]);
    expect(dataset.target).toEqual({ column: 'loan_status', bad: ['Charged Off'], good: ['Fully Paid'] });
  });

  test('csv-spectrum', async () => {
    const files = readdirSync(dataFile('csv-spectrum/csvs'));
    expect(files.length).toBeGreaterThan(0);
    for (const file of files) {
      const { names, rows } = await readPaths([dataFile(`csv-spectrum/csvs/${file}`)]);
      const records = rows.map((row) => Object.fromEntries(names.map((name, at) => [name, String(row[at] ?? '')])));
      expect(records, file).toEqual(
        JSON.parse(readFileSync(dataFile(`csv-spectrum/json/${file.replace('.csv', '.json')}`), 'utf8')),
      );
    }
  });
});

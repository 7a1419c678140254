import * as XLSX from '@e965/xlsx';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './support/test';

const datasets = async (app) => (await app.call('workspace.datasets')).result;

function save(folder: string, name: string, content: string | Buffer) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

test('an ambiguous date is asked about, and nothing is stored until it is answered', async ({ app, folder }) => {
  const file = save(folder, 'loans.csv', 'id,issue_date\n1,03/04/2021\n2,05/06/2021\n');
  const dialog = app.page.getByRole('dialog');
  await app.drop(file);
  await expect(dialog).toContainText('Which day is “03/04/2021”, in “issue_date” on line 2?');
  await expect(dialog.getByRole('button', { name: 'Import' })).toBeDisabled();
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  expect(await datasets(app)).toEqual([]);

  await app.drop(file);
  await dialog.getByRole('button', { name: 'Month first: 2021-03-04' }).click();
  await expect(dialog.getByRole('cell', { name: '2021-05-06' })).toBeVisible();
  await dialog.getByRole('button', { name: 'Import' }).click();
  await expect.poll(async () => (await datasets(app))[0]?.columns[1].dateOrder).toBe('mdy');
});

test('a workbook with two tables offers its sheets', async ({ app, folder }) => {
  const book = XLSX.utils.book_new();
  XLSX.utils.book_append_sheet(
    book,
    XLSX.utils.aoa_to_sheet([
      ['id', 'amount'],
      [1, 10],
      [2, 20],
      [3, 30],
    ]),
    'Loans',
  );
  XLSX.utils.book_append_sheet(
    book,
    XLSX.utils.aoa_to_sheet([
      ['id', 'income'],
      [7, 700],
    ]),
    'Applicants',
  );
  const dialog = app.page.getByRole('dialog');
  await app.drop(save(folder, 'book.xlsx', XLSX.write(book, { type: 'buffer', bookType: 'xlsx' })));
  await dialog.getByLabel('Sheet').selectOption('Applicants');
  await expect(dialog.getByRole('cell', { name: '700' })).toBeVisible();
  await dialog.getByRole('button', { name: 'Import' }).click();
  await expect.poll(async () => (await datasets(app))[0]?.columns.map(({ name }) => name)).toEqual(['id', 'income']);
});

test('rows that were set aside can be seen, and guesses changed later', async ({ app, folder }) => {
  await app.importFile(
    save(folder, 'loans.csv', 'id,amount,note\n1,1.50,a\n2,2.50\n3,3.50,<b>c</b>,d\n4,4.50,e\n5,5.50,f\n'),
  );
  const dialog = app.page.getByRole('dialog');
  const panel = await app.tab('data');
  await panel.getByRole('radio', { name: /notes/i }).click();
  await expect(panel).toContainText('Set aside 2 rows that do not have the header’s 3 cells (lines 3, 4)');
  await expect(panel.getByRole('cell', { name: '3,3.50,<b>c</b>,d' })).toBeVisible();

  await panel.getByRole('button', { name: 'Change how it is read' }).click();
  await dialog.getByLabel('Type of amount').selectOption('text');
  await dialog.getByLabel('Keep rows with too few cells').check();
  await expect(dialog.getByRole('cell', { name: '2.50', exact: true })).toBeVisible();
  await dialog.getByRole('button', { name: 'Read again' }).click();
  await expect
    .poll(async () => (await datasets(app)).map(({ rows, columns }) => [rows, columns[1].type]))
    .toEqual([[4, 'text']]);
});

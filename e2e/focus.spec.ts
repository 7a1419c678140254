import { writeBook } from './support/books';
import { expect, test } from './support/test';

test('the keyboard keeps its place when a control is removed, disabled or hidden', async ({ app, folder }) => {
  const { page } = app;
  const button = (name) => page.getByRole('button', { name, exact: true });
  await app.importFile(writeBook(folder, 1000));
  const tab = await app.tab('models');
  const runs = tab.getByLabel('Run to show');

  await button('Train the models').press('Enter');
  await expect(runs).toBeFocused();

  await button('Train').press('Enter');
  await expect(runs.locator('option')).toHaveCount(2);
  await expect(button('Train')).toBeFocused();

  await button('Rename or delete this run').press('Enter');
  await page.keyboard.press('Enter');
  await page.getByRole('dialog').getByRole('textbox').fill('Second try');
  await page.keyboard.press('Enter');
  await expect(runs.locator('option:checked')).toContainText('Second try');
  await expect(button('Rename or delete this run')).toBeFocused();

  await button('Decide with this model').press('Enter');
  await expect(page.getByRole('tab', { name: 'Decide' })).toBeFocused();
});

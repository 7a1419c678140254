// `npm run screenshots`: redraws the pictures in docs/images from the real window and the synthetic sample.
import { expect, test } from '../../e2e/support/test';
import { runEverything } from '../../e2e/support/tour';

test('the pictures in the docs', async ({ app }) => {
  test.setTimeout(300_000);
  async function picture(name: string) {
    await app.page.mouse.move(0, 0);
    await app.settled();
    await expect(app.page.getByText('Working…')).toHaveCount(0);
    await app.page.screenshot({ path: `docs/images/${name}.png` });
  }

  await app.resize(1380, 860);
  await app.menu('light');
  await app.openSample();
  await app.page.getByRole('radio', { name: 'Columns' }).click();
  await picture('data');
  await runEverything(app);
  await picture('report');
  await app.tab('analyse');
  await app.page.getByRole('button', { name: 'Default rate by a column', exact: true }).click();
  await picture('analyse');
  await app.tab('models');
  await app.resize(1600, 1180); // Tall enough for the ROC curves.
  await picture('models');
  await app.menu('dark');
  await app.tab('decide');
  await picture('decide');
  await app.menu('light');
  await app.menu('zh');
  await app.tab('models');
  await picture('models-zh');
});

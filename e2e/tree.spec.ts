import { expect, test } from './support/test';

test('a decision tree is drawn, and its branches fold and unfold', async ({ app }) => {
  await app.openSample();
  const tab = await app.tab('models');
  for (const family of ['Logistic regression', 'Random forest', 'Gradient boosting']) {
    await tab.getByRole('checkbox', { name: family, exact: true }).uncheck();
  }
  await tab.getByRole('checkbox', { name: 'Decision tree' }).check();
  await tab.getByRole('button', { name: 'Train', exact: true }).click();

  const card = tab.getByRole('region', { name: 'The tree' });
  const nodes = card.getByRole('listitem');
  await expect(nodes.first()).toContainText('All loans', { timeout: 120_000 });
  const loansAt = async (level: number) =>
    (await card.locator(`li[aria-level="${level}"] .figures .muted`).allTextContents()).map((text) =>
      Number(text.replace(/\D/g, '')),
    );
  const [[all], [riskier, safer]] = [await loansAt(1), await loansAt(2)];
  expect(riskier + safer).toBe(all);

  await nodes.first().getByRole('button').press('Enter');
  await expect(nodes).toHaveCount(1);
  await card.getByRole('button', { name: 'Show every branch' }).click();
  const groups = Number(/into (\d+) groups/.exec(await card.innerText())[1]);
  await expect(nodes).toHaveCount(2 * groups - 1);
});

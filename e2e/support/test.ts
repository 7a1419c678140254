import { test as base, expect } from '@playwright/test';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { AppWindow } from './window';

export { expect };

/** The real public loan files, which are not part of the project. Use with `test.skip(!dataFolder)`. */
export const dataFolder = process.env.LOANLENS_TEST_DATA;

export const test = base.extend<{
  folder: string;
  launch: (options?: Parameters<typeof AppWindow.launch>[1]) => Promise<AppWindow>;
  app: AppWindow;
}>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  folder: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'loanlens-e2e-'));
    await use(folder);
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  },
  /** Starts the app, as often as the test likes, with the same settings and default workspace. */
  launch: async ({ folder }, use) => {
    const windows: AppWindow[] = [];
    await use(async (options) => {
      windows.push(await AppWindow.launch(folder, options));
      return windows.at(-1);
    });
    for (const window of windows) await window.close();
    expect(windows.flatMap(({ problems }) => problems)).toEqual([]);
  },
  app: async ({ launch }, use) => use(await launch()),
});

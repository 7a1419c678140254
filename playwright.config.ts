import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'e2e',
  // Those that need a Spark server run with `npm run test:spark`.
  ...(process.env.LOANLENS_TEST_SPARK ? { testMatch: '**/*.spark.spec.ts' } : { testIgnore: '**/*.spark.spec.ts' }),
  timeout: 240_000,
  expect: { timeout: 60_000 },
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
});

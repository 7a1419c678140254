import { defineConfig } from 'vitest/config';
import base from './vitest.config.mjs';

// `npm run test:spark` starts the server and names it in the environment.
export default defineConfig({
  ...base,
  test: {
    ...base.test,
    include: ['src-main/**/*.spark.test.ts'],
    exclude: [],
    fileParallelism: false,
    testTimeout: 900_000,
  },
});

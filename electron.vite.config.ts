import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';
import { readdirSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { assemblyScript } from './scripts/assemblyscript-plugin.mjs';

const workers = readdirSync('src-main', { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.worker.ts'))
  .map((path): [string, string] => [basename(path, '.ts'), resolve('src-main', path)]);

const license = { fileName: 'THIRD-PARTY-LICENSES.md' };
const checks = { pluginTimings: false };

// The targets are those of the oldest runtime we start on, which is older than the pinned `electron` package.
export default defineConfig({
  main: {
    plugins: [assemblyScript()],
    build: {
      target: 'node20',
      license,
      rolldownOptions: {
        checks,
        input: {
          main: resolve('src-main/shell/main.ts'),
          'job-process': resolve('src-main/shell/job-process.ts'),
          cli: resolve('src-main/cli/main.ts'),
          'cli-process': resolve('src-main/cli/command-process.ts'),
          ...Object.fromEntries(workers),
        },
        // Chunks sit beside the entries, so that any of them finds a worker next to itself.
        output: { format: 'cjs', entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
  preload: {
    build: {
      target: 'node20',
      rolldownOptions: { input: resolve('src-main/shell/preload.ts'), output: { format: 'cjs' } },
    },
  },
  renderer: {
    root: 'src-renderer',
    plugins: [svelte({ configFile: false })],
    resolve: { alias: { '@main': resolve('src-main') } },
    build: {
      target: 'chrome130',
      license,
      minify: true,
      // The page is read from disk, so the size of a chunk is no concern.
      chunkSizeWarningLimit: 4000,
      rolldownOptions: { input: resolve('src-renderer/index.html'), checks },
    },
  },
});

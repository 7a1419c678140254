import { defineConfig } from 'vite';
import { assemblyScript } from '../scripts/assemblyscript-plugin.mjs';

export default defineConfig({
  logLevel: 'warn',
  plugins: [assemblyScript()],
  ssr: { noExternal: true, external: ['better-sqlite3'] },
  build: {
    ssr: 'bench/probe.ts',
    target: 'node20',
    rolldownOptions: { output: { format: 'cjs', entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' } },
  },
});

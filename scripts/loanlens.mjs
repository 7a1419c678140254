#!/usr/bin/env node
// The `loanlens` command in a checkout or an npm install: fetches what it needs on first use, then runs the built code.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot, requireFromProject, say, SetupError } from './setup/common.mjs';
import { ensureRebuiltAddon, nodeNeedsRebuiltAddon } from './setup/sqlite-addon.mjs';

async function findApp() {
  const { ensureElectron } = await import('./setup/electron.mjs');
  return { executable: (await ensureElectron()).executable, args: [projectRoot] };
}

try {
  const built = join(projectRoot, 'out', 'main', 'cli.js');
  if (!existsSync(built)) throw new SetupError('nothing is built yet. Run: npm run build');
  if (nodeNeedsRebuiltAddon) await ensureRebuiltAddon();
  process.exit(await requireFromProject(built).main(process.argv.slice(2), findApp));
} catch (error) {
  if (!(error instanceof SetupError)) throw error;
  say(error.message);
  process.exit(1);
}

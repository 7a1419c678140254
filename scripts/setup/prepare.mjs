// npm runs this before `npm pack`, and inside its temporary clone when it installs from a git URL.
import { existsSync, mkdirSync, readdirSync, realpathSync, renameSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot, run } from './common.mjs';
import { ensureNodeModules } from './node-modules.mjs';

/**
 * With `--global`, the npm that prepares the clone inherits the flag. It sets aside the folder being installed and
 * links the clone there, which is deleted a moment later (npm/cli#3692). This puts the folder back.
 */
function undoGlobalLink() {
  const { npm_config_global: isGlobal, npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: inClone } = process.env;
  if (isGlobal !== 'true' || !inClone || !prefix) return;
  const packages = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules');
  const installed = join(packages, 'loanlens');
  if (!existsSync(installed) || realpathSync(installed) !== realpathSync(projectRoot)) return;
  unlinkSync(installed);
  const setAside = readdirSync(packages).find((name) => name.startsWith('.loanlens-'));
  if (setAside) renameSync(join(packages, setAside), installed);
  else mkdirSync(installed);
}

undoGlobalLink();
ensureNodeModules();
run(process.execPath, [
  join('node_modules', 'electron-vite', 'bin', 'electron-vite.js'),
  'build',
  '--logLevel',
  'warn',
]);

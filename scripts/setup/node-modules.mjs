import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot, runNpm, say } from './common.mjs';

const readManifest = (...folder) => JSON.parse(readFileSync(join(projectRoot, ...folder, 'package.json'), 'utf8'));

function isInstalled([name, version]) {
  return (
    existsSync(join(projectRoot, 'node_modules', name, 'package.json')) &&
    readManifest('node_modules', name).version === version
  );
}

/** Versions are pinned exactly, so comparing them tells whether an install is due. */
export function ensureNodeModules() {
  const { dependencies, devDependencies } = readManifest();
  if (Object.entries({ ...dependencies, ...devDependencies }).every(isInstalled)) return;
  say('installing npm packages');
  runNpm(['ci', '--ignore-scripts', '--include=dev', '--global=false', '--loglevel=error']);
}

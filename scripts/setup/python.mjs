import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { cached, run, say, SetupError } from './common.mjs';
import { ensureSystemPackages } from './system-packages.mjs';

const isWindows = process.platform === 'win32';
const pythonIn = (folder) => join(folder, isWindows ? 'Scripts/python.exe' : 'bin/python');
const findPython = () =>
  ['python3', 'python'].find((name) => spawnSync(name, ['-c', 'import ensurepip, venv']).status === 0);

/**
 * The interpreter of a cached virtual environment that holds `requirements`. The environment is moved after it is
 * made, so call its tools as `python -m TOOL`.
 */
export async function pythonWith(name, requirements) {
  const digest = createHash('sha256').update(requirements.join('\n')).digest('hex').slice(0, 8);
  const folder = await cached(`python-${name}-${digest}`, (work) => {
    if (!findPython()) ensureSystemPackages(['python3', 'python3-venv']);
    const python = findPython();
    if (!python) throw new SetupError('Python 3 with its venv module is needed. Install it and try again.');
    say(`installing ${requirements.join(' ')} into a virtual environment`);
    const environment = join(work, 'environment');
    run(python, ['-m', 'venv', environment]);
    const quietly = ['--quiet', '--no-compile', '--disable-pip-version-check'];
    run(pythonIn(environment), ['-m', 'pip', 'install', ...quietly, ...requirements]);
    return environment;
  });
  return pythonIn(folder);
}

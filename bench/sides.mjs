// How to start each side: the `loanlens` command, our code timed from inside, and the peers in Python.
import { delimiter, dirname, join } from 'node:path';
import { build } from 'vite';
import { projectRoot } from '../scripts/setup/common.mjs';
import { pythonWith } from '../scripts/setup/python.mjs';
import { ensureSpark, LOOPBACK } from '../scripts/spark/server.mjs';
import { measure, measureReporting } from './processes.mjs';

export const PEER_REQUIREMENTS = ['pandas==3.1.2', 'duckdb==2.0.1', 'scikit-learn==1.9.1', 'lightgbm==4.7.0'];
const PROBE_FOLDER = join(projectRoot, 'node_modules', '.cache', 'loanlens-bench');
const peerScript = (name) => join(projectRoot, 'bench', 'peers', `${name}.py`);

export function loanlens(...args) {
  return measure(process.execPath, [join(projectRoot, 'scripts', 'loanlens.mjs'), ...args, '--quiet']);
}

let probeBuild;

/** Runs a task of probe.ts, which is built apart so that it is no part of the app. */
export async function probe(task, request) {
  await (probeBuild ??= build({
    configFile: join(projectRoot, 'bench', 'vite.config.mts'),
    build: { outDir: PROBE_FOLDER },
  }));
  const env = { LOANLENS_BUILD_FOLDER: join(projectRoot, 'out', 'main') };
  return measureReporting(process.execPath, [join(PROBE_FOLDER, 'probe.js'), task, JSON.stringify(request)], { env });
}

export async function python(script, task, request, options) {
  const interpreter = await pythonWith('bench', PEER_REQUIREMENTS);
  return measureReporting(interpreter, [peerScript(script), task, JSON.stringify(request)], options);
}

let spark;

/** PySpark is borrowed from the environment of the Spark tests, which saves a second download of 400 MB. */
export async function pyspark(task, request, folder) {
  const { home } = await (spark ??= ensureSpark());
  const env = {
    PYTHONPATH: [dirname(home), process.env.PYTHONPATH].filter(Boolean).join(delimiter),
    SPARK_HOME: home,
    SPARK_LOCAL_IP: LOOPBACK,
    SPARK_LOCAL_HOSTNAME: LOOPBACK,
    SPARK_LOCAL_DIRS: folder,
  };
  return python('spark_jobs', task, request, { env, cwd: folder });
}

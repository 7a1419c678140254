// Starts one side of a comparison as a process of its own, and measures it from outside.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { SetupError } from '../scripts/setup/common.mjs';

export const THREADS = 2;
const POLL_MS = 50;

// Some machines pin OpenBLAS to an old kernel, which would slow NumPy down.
const { OPENBLAS_CORETYPE: _core, OPENBLAS_L2_SIZE: _cache, ...inherited } = process.env;
const LIMITS = ['LOANLENS_THREADS', 'OMP_NUM_THREADS', 'OPENBLAS_NUM_THREADS', 'MKL_NUM_THREADS'];
const environment = { ...inherited, ...Object.fromEntries(LIMITS.map((name) => [name, String(THREADS)])) };

/** The high-water marks of resident memory of a process and its living descendants, added up. Only Linux tells. */
function peakKilobytes(pid) {
  try {
    const own = Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0);
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean);
    return children.reduce((sum, child) => sum + peakKilobytes(child), own);
  } catch {
    return 0;
  }
}

/** The wall time from start to exit, the peak memory of the process and its children together, and what it printed. */
export async function measure(program, args, { env, cwd } = {}) {
  const start = performance.now();
  const child = spawn(program, args, { cwd, env: { ...environment, ...env }, stdio: ['ignore', 'pipe', 'pipe'] });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  let kilobytes = 0;
  const timer = setInterval(() => (kilobytes = Math.max(kilobytes, peakKilobytes(child.pid))), POLL_MS);
  const [status] = await once(child, 'close').finally(() => clearInterval(timer));
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new SetupError(`"${[program, ...args].join(' ')}" failed:\n${output.stderr.slice(-3000)}`);
  return { seconds, megabytes: kilobytes / 1024 || undefined, stdout: output.stdout };
}

/** For a program whose last line is JSON. A `seconds` in it, timed from inside, replaces the wall time. */
export async function measureReporting(program, args, options) {
  const { stdout, ...outside } = await measure(program, args, options);
  return { ...outside, ...JSON.parse(stdout.trim().split('\n').at(-1)) };
}

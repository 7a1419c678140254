// How the `loanlens` commands cope with ten times the rows, and with a wide file.
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { say } from '../scripts/setup/common.mjs';
import { SIZE_FLAGS } from './comparisons.mjs';
import { loanlens } from './sides.mjs';

/** Writes the header of a CSV file once, and its rows `copies` times. */
export function repeatRows(file, copies, out) {
  const bytes = readFileSync(file);
  const body = bytes.indexOf('\n') + 1;
  const descriptor = openSync(out, 'w');
  writeSync(descriptor, bytes.subarray(0, body));
  for (let copy = 0; copy < copies; copy++) {
    writeSync(descriptor, bytes.subarray(body));
    if (bytes.at(-1) !== 0x0a) writeSync(descriptor, '\n');
  }
  closeSync(descriptor);
  return out;
}

/** Each step is a whole command, from start to exit. Training includes loading, judging, warnings and saving. */
export async function measureSteps(file, parent) {
  const folder = mkdtempSync(join(parent, 'growth-'));
  const [workspace, model] = [join(folder, 'book.loanlens'), join(folder, 'model.json')];
  const train = (family) => ['train', workspace, '--models', family, ...(SIZE_FLAGS[family] ?? [])];
  const steps = {
    import: ['import', file, '--into', workspace],
    '`overview` preset': ['analyse', workspace, 'overview'],
    'train logistic': train('logistic'),
    'train forest (128 trees, depth 9)': train('forest'),
    'train boosting (200 trees, 31 leaves)': [...train('boosting'), '--save', model],
    'score the CSV with that model': ['score', model, file, '--out', join(folder, 'scores.csv')],
  };
  const results = [];
  for (const [name, args] of Object.entries(steps)) {
    say(`${name} on ${file}`);
    results.push({ name, ...(await loanlens(...args)) });
  }
  rmSync(folder, { recursive: true });
  return results;
}

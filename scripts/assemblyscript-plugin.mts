import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import type { Plugin } from 'vite';

const CACHE = resolve('node_modules/.cache/loanlens-wasm');
const COMMON_FLAGS = ['-O3', '--noAssert', '--runtime', 'stub', '--enable', 'simd', '--importMemory'];
const FLAGS = new Map([
  ['wasm', COMMON_FLAGS],
  ['wasm-shared', [...COMMON_FLAGS, '--enable', 'threads', '--sharedMemory', '--maximumMemory', '65536']],
]);

/**
 * `import bytes from './assembly/entry.ts?wasm'` gives that AssemblyScript file as WebAssembly, which imports
 * `env.memory`. With `?wasm-shared` the memory is one that threads share. An entry imports only from its own folder.
 */
export function assemblyScript(): Plugin {
  return {
    name: 'assemblyscript',
    enforce: 'pre',
    async load(id) {
      const [, entry, query] = /^(.*)\?([\w-]+)$/.exec(id) ?? [];
      const flags = FLAGS.get(query);
      if (!flags) return null;
      const sources = readdirSync(dirname(entry))
        .sort()
        .map((name) => join(dirname(entry), name));
      for (const source of sources) this.addWatchFile(source);
      const binary = await compileOnce(entry, sources, flags);
      return `export default Buffer.from('${Buffer.from(binary).toString('base64')}', 'base64');`;
    },
  };
}

async function compileOnce(entry: string, sources: string[], flags: string[]): Promise<Uint8Array> {
  const { version } = createRequire(resolve('package.json'))('assemblyscript/package.json');
  const args = [relative('.', entry), ...flags];
  const hash = createHash('sha256').update(JSON.stringify([version, args]));
  for (const source of sources) hash.update(readFileSync(source));
  const path = join(CACHE, `${hash.digest('hex')}.wasm`);
  if (existsSync(path)) return readFileSync(path);

  const binary = await compile(args);
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(`${path}.${process.pid}`, binary);
  renameSync(`${path}.${process.pid}`, path);
  return binary;
}

async function compile(args: string[]): Promise<Uint8Array> {
  const { main } = await import('assemblyscript/asc');
  let binary: Uint8Array | undefined;
  const { error, stderr } = await main([...args, '--outFile', 'module.wasm'], {
    writeFile(_name, contents) {
      if (typeof contents !== 'string') binary = contents;
    },
  });
  if (error || !binary) throw new Error(`${args[0]} did not compile.\n${stderr.toString()}`);
  return binary;
}

import { join } from 'node:path';

/** The path of a built entry, such as `forest.worker`. Unit tests run from source, and name the build folder. */
export function builtScript(name: string): string {
  return join(process.env.LOANLENS_BUILD_FOLDER ?? __dirname, `${name}.js`);
}

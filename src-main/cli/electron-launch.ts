import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';

/** How to start the app: given by the launcher, which knows how LoanLens was installed. */
export type FindApp = () => Promise<{ executable: string; args: string[] }>;

export async function spawnApp(findApp: FindApp, extra: string[], options: SpawnOptions): Promise<ChildProcess> {
  const { executable, args } = await findApp();
  const { ELECTRON_RUN_AS_NODE: _asNode, ...env } = { ...process.env, ...options.env };
  // Chromium refuses to start its sandbox as root.
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  return spawn(executable, [...args, ...asRoot, ...extra], { ...options, env });
}

/** Starts the app with no window, to print one page. It keeps its own files in `folder`. */
export function spawnPrinter(
  findApp: FindApp,
  htmlFile: string,
  pdfFile: string,
  folder: string,
): Promise<ChildProcess> {
  const headless = process.platform === 'linux' ? ['--ozone-platform=headless'] : [];
  const env = { LOANLENS_PRINT: JSON.stringify({ htmlFile, pdfFile, folder }) };
  return spawnApp(findApp, [...headless, '--disable-gpu'], { stdio: 'ignore', env });
}

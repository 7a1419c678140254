// `npm run test:install -- [deb] [portable] [tarball] [git] [--data FILE]`: installs LoanLens each way, and uses it.
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, chownSync, copyFileSync, existsSync, mkdirSync, mkdtempSync } from 'node:fs';
import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { cacheFolder, isRoot, projectRoot, run, runNpm, say, SetupError } from '../setup/common.mjs';
import { ensureSystemPackages } from '../setup/system-packages.mjs';
import { opensWindow, runInWindow } from './window-job.mjs';

const NOBODY = 65534;
const FUSE_ON = '1'.charCodeAt(0);
const { values, positionals } = parseArgs({ allowPositionals: true, options: { data: { type: 'string' } } });

function newestPackage(ending) {
  const dist = join(projectRoot, 'dist');
  const paths = (existsSync(dist) ? readdirSync(dist) : [])
    .filter((name) => name.endsWith(ending))
    .map((name) => join(dist, name));
  if (paths.length === 0) throw new SetupError(`dist has no ${ending} file. Run: npm run package`);
  return paths.sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs)[0];
}

/** A new home with the data file in it. With `unprivileged`, root hands it to a user without rights. */
function newUser(work, { unprivileged }) {
  const home = join(work, 'home');
  mkdirSync(home);
  const dataFile = join(home, values.data ? basename(values.data) : 'loans.csv');
  const loan = (_, row) =>
    `${row},${1000 + ((row * 37) % 9000)},${5 + (row % 17)},${Number((row * 7919) % 40 < row % 17)}\n`;
  if (values.data) copyFileSync(values.data, dataFile);
  else
    writeFileSync(dataFile, `loan_id,total_loan,interest,is_default\n${Array.from({ length: 2000 }, loan).join('')}`);

  const { DISPLAY, XAUTHORITY, PATH } = process.env;
  const env = { DISPLAY, PATH, HOME: home, TMPDIR: home, LANG: 'C.UTF-8', LOANLENS_CACHE: cacheFolder };
  if (XAUTHORITY) copyFileSync(XAUTHORITY, (env.XAUTHORITY = join(home, '.Xauthority')));
  const ids = unprivileged && isRoot ? { uid: NOBODY, gid: NOBODY } : {};
  if (ids.uid) for (const name of ['', ...readdirSync(home)]) chownSync(join(home, name), NOBODY, NOBODY);
  return { home, dataFile, asUser: { ...ids, cwd: home, env } };
}

const assertStartsWith = (path, start) =>
  assert.equal(readFileSync(path, 'latin1').slice(0, start.length), start, path);

/** Returns the number of rows in the data file. */
async function useCommand(command, { home, dataFile, asUser }) {
  const loanlens = (...args) =>
    execFileSync(command, args, { ...asUser, encoding: 'utf8', stdio: ['ignore', 'pipe', 2] });
  const { rows } = JSON.parse(loanlens('profile', dataFile, '--format', 'json', '--quiet'));
  loanlens('import', dataFile, '--into', 'work.loanlens', '--quiet');
  loanlens('run', 'work.loanlens', '--out', 'report.html', '--quiet');
  const html = readFileSync(join(home, 'report.html'), 'utf8');
  assert.ok(
    html.includes(`${rows.toLocaleString('en-US')} rows`) && /AUC 0\.\d+/.test(html),
    'the report lacks its figures',
  );
  for (const [name, start] of [
    ['report.pdf', '%PDF'],
    ['report.xlsx', 'PK'],
  ]) {
    loanlens('report', 'work.loanlens', '--out', name, '--quiet');
    assertStartsWith(join(home, name), start);
  }
  await opensWindow(command, asUser);
  return rows;
}

async function usePackagedApp(folder, command, work) {
  const executable = join(folder, 'loanlens-app');
  const fuses = await getCurrentFuseWire(executable);
  for (const name of ['RunAsNode', 'EnableNodeOptionsEnvironmentVariable', 'EnableNodeCliInspectArguments']) {
    assert.notEqual(fuses[FuseV1Options[name]], FUSE_ON, name);
  }
  assert.equal(fuses[FuseV1Options.OnlyLoadAppFromAsar], FUSE_ON);

  const user = newUser(work, { unprivileged: true });
  const hasHelper = (statSync(join(folder, 'chrome-sandbox')).mode & 0o4000) !== 0;
  const canSandbox =
    spawnSync('unshare', ['--user', '--map-root-user', '--pid', '--fork', 'true'], user.asUser).status === 0 ||
    (hasHelper && spawnSync('unshare', ['--pid', '--net', '--fork', 'true']).status === 0);
  if (!canSandbox) user.asUser.env.ELECTRON_DISABLE_SANDBOX = '1';

  const rows = await useCommand(command, user);
  const pdfFile = join(user.home, 'window.pdf');
  assert.equal(await runInWindow({ executable }, { ...user, pdfFile, rows }), canSandbox, 'the sandbox');
  assertStartsWith(pdfFile, '%PDF');
  say(
    `ran as user ${statSync(pdfFile).uid}, ${canSandbox ? 'with the sandbox on' : 'on a machine that allows no sandbox'}`,
  );
}

async function useFromNpm(source, work) {
  const prefix = join(work, 'prefix');
  // As from a terminal: without the settings that `npm run` hands down.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(?!config_(registry|cache|userconfig)$)/.test(name)),
  );
  runNpm(['install', '--global', '--prefix', prefix, '--loglevel=error', source], { cwd: work, env });
  await useCommand(join(prefix, 'bin', 'loanlens'), newUser(work, { unprivileged: false }));
}

const WAYS = {
  async deb(work) {
    if (!isRoot) throw new SetupError('installing the .deb needs root.');
    if (existsSync('/opt/LoanLens'))
      throw new SetupError('LoanLens is installed here, and this check would remove it.');
    try {
      run('dpkg', ['--install', newestPackage('.deb')]);
      assert.match(readFileSync('/usr/share/mime/globs', 'utf8'), /^application\/x-loanlens:\*\.loanlens$/m);
      await usePackagedApp('/opt/LoanLens', '/usr/bin/loanlens', work);
    } finally {
      run('dpkg', ['--purge', 'loanlens']);
    }
    assert.ok(!existsSync('/opt/LoanLens'), 'removal left files behind');
  },
  async portable(work) {
    run('tar', ['--extract', '--file', newestPackage('.tar.gz'), '--directory', work]);
    await usePackagedApp(join(work, 'LoanLens'), join(work, 'LoanLens', 'loanlens'), work);
  },
  async tarball(work) {
    runNpm(['pack', '--loglevel=error', '--pack-destination', work]);
    await useFromNpm(join(work, readdirSync(work)[0]), work);
  },
  git: (work) => useFromNpm(`git+${pathToFileURL(projectRoot).href.replace(/\/$/, '')}`, work),
};

try {
  const unknown = positionals.find((way) => !Object.hasOwn(WAYS, way));
  if (unknown) throw new SetupError(`there is no way called ${unknown}. There are: ${Object.keys(WAYS).join(', ')}`);
  ensureSystemPackages(['xdotool']);
  for (const way of positionals.length > 0 ? positionals : Object.keys(WAYS)) {
    const work = mkdtempSync(join(tmpdir(), 'loanlens-install-'));
    chmodSync(work, 0o755);
    await WAYS[way](work).finally(() => rmSync(work, { recursive: true, force: true, maxRetries: 10 }));
    say(`${way}: installed, and ran the main job`);
  }
} catch (error) {
  if (!(error instanceof SetupError)) throw error;
  say(error.message);
  process.exitCode = 1;
}

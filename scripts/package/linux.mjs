// The .deb and the portable archive. electron-builder's own .deb target would download fpm; dpkg-deb is enough.
import { chmodSync, cpSync, mkdirSync, readdirSync, lstatSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { projectRoot, run } from '../setup/common.mjs';
import { manifest } from './stage.mjs';

const either = (name) => `${name} | ${name}t64`;
const DEPENDS = ['libc6', 'libstdc++6', either('libgtk-3-0'), 'libnss3', either('libasound2'), 'libgbm1'];
const SHARED_FILES = {
  'applications/loanlens.desktop': 'resources/linux/loanlens.desktop',
  'mime/packages/loanlens.xml': 'resources/linux/loanlens.xml',
  'icons/hicolor/512x512/apps/loanlens.png': 'resources/icon.png',
  'icons/hicolor/scalable/apps/loanlens.svg': 'resources/icon.svg',
  'doc/loanlens/copyright': 'LICENSE',
};
const ARCHITECTURE = { x64: 'amd64', arm64: 'arm64' }[process.arch];

/** Whatever the builder's umask, every user can read the files and only their owner can change them. */
const setModes = (folder) => run('chmod', ['-R', 'u=rwX,go=rX', folder]);

function control(root) {
  const bytes = readdirSync(root, { recursive: true }).reduce((sum, path) => sum + lstatSync(join(root, path)).size, 0);
  const fields = {
    Package: manifest.name,
    Version: manifest.version.replace('-', '~'),
    Architecture: ARCHITECTURE,
    Maintainer: manifest.author,
    'Installed-Size': Math.ceil(bytes / 1024),
    Depends: DEPENDS.join(', '),
    Recommends: 'fonts-noto-cjk, shared-mime-info, desktop-file-utils',
    Section: 'science',
    Priority: 'optional',
    Description: `desktop workbench for loan books\n ${manifest.description}`,
  };
  return Object.entries(fields)
    .map(([name, value]) => `${name}: ${value}\n`)
    .join('');
}

/** Makes both from the app in `unpacked`, which is moved under `work`. Returns their paths. */
export function packageForLinux({ unpacked, work, output, suffix, quick }) {
  const root = join(work, 'deb');
  const app = join(root, 'opt', 'LoanLens');
  mkdirSync(dirname(app), { recursive: true });
  renameSync(unpacked, app);
  symlinkSync('resources/command/loanlens', join(app, 'loanlens'));
  setModes(root);

  const archive = join(output, `loanlens-${manifest.version}-linux-${process.arch}${suffix}.tar.gz`);
  const gzip = `--use-compress-program=gzip -${quick ? 1 : 6}`;
  run('tar', ['--create', gzip, '--owner=0', '--group=0', '--file', archive, '--directory', dirname(app), 'LoanLens']);

  for (const [place, source] of Object.entries(SHARED_FILES))
    cpSync(join(projectRoot, source), join(root, 'usr/share', place));
  mkdirSync(join(root, 'usr/bin'));
  symlinkSync('/opt/LoanLens/resources/command/loanlens', join(root, 'usr/bin/loanlens'));
  mkdirSync(join(root, 'DEBIAN'));
  writeFileSync(join(root, 'DEBIAN/control'), control(root));
  setModes(root);
  // Where a system denies users their own namespaces, Chromium makes its sandbox with this helper.
  chmodSync(join(app, 'chrome-sandbox'), 0o4755);

  const deb = join(output, `loanlens_${manifest.version}${suffix}_${ARCHITECTURE}.deb`);
  run('dpkg-deb', ['--root-owner-group', ...(quick ? ['-Zgzip', '-z1'] : ['-Zxz', '-z3']), '--build', root, deb]);
  return [deb, archive];
}

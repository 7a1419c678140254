// The main job in an installed app. Its fuses shut out Node's inspector, so Playwright attaches to the page alone,
// and the system's own Save dialog is answered with real key presses.
import { chromium, expect } from '@playwright/test';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';

const PATIENCE = { timeout: 300_000 };

const xdotool = (...args) => spawnSync('xdotool', args, { encoding: 'utf8' }).stdout.trim();
const visibleWindows = () => xdotool('search', '--onlyvisible', '--name', '.').split('\n');

async function saveThroughDialog(button, path) {
  const before = visibleWindows();
  await button.click();
  const dialog = () => visibleWindows().find((id) => !before.includes(id));
  await expect.poll(dialog, PATIENCE).toBeTruthy();
  await pause(2000);
  xdotool('windowfocus', '--sync', dialog());
  xdotool('key', 'ctrl+a');
  xdotool('type', '--delay', '30', path);
  await pause(1000);
  xdotool('key', 'Return');
  await expect.poll(() => existsSync(path), PATIENCE).toBe(true);
}

/** Chromium's sandbox puts each renderer in a process namespace of its own. */
function renderersAreSandboxed(home) {
  const read = (pid, name) => (existsSync(`/proc/${pid}/${name}`) ? readFileSync(`/proc/${pid}/${name}`, 'utf8') : '');
  const renderers = readdirSync('/proc').filter((pid) => {
    const words = /^\d+$/.test(pid) ? read(pid, 'cmdline') : '';
    return words.includes('--type=renderer') && words.includes(home);
  });
  return renderers.length > 0 && renderers.every((pid) => /^NSpid:\s+\d+\s+\d+/m.test(read(pid, 'status')));
}

/** Opens the data file in the window, runs everything and saves a PDF. Returns whether the sandbox was on. */
export async function runInWindow({ executable, args = [] }, { dataFile, pdfFile, rows, asUser }) {
  const words = [...args, '--remote-debugging-port=0', '--disable-gpu', dataFile];
  const app = spawn(executable, words, { ...asUser, stdio: ['ignore', 'ignore', 'pipe'] });
  const exited = once(app, 'exit');
  try {
    let said = '';
    const address = await new Promise((resolve, reject) => {
      app.stderr.on('data', (chunk) => {
        const found = /ws:\/\/\S+(?=\s)/.exec((said += chunk));
        if (found) resolve(found[0]);
      });
      exited.then(() => reject(new Error(`The app did not start:\n${said}`)), reject);
    });
    const browser = await chromium.connectOverCDP(address);
    await expect.poll(() => browser.contexts()[0].pages().length, PATIENCE).toBeGreaterThan(0);
    const [page] = browser.contexts()[0].pages();
    await page.getByRole('button', { name: 'Run everything' }).click(PATIENCE);
    const preview = page.getByRole('article', { name: 'Preview of the report' });
    await expect(preview).toContainText(`${rows.toLocaleString('en-US')} rows`, PATIENCE);
    await expect(preview).toContainText(/AUC 0\.\d+/);
    await saveThroughDialog(page.getByRole('button', { name: 'Save as PDF' }), pdfFile);
    return renderersAreSandboxed(join(asUser.env.HOME, '.config'));
  } finally {
    app.kill();
    const stubborn = setTimeout(() => app.kill('SIGKILL'), 10_000);
    await exited;
    clearTimeout(stubborn);
  }
}

/** Starts the command as a user would, and waits for its window. */
export async function opensWindow(command, asUser) {
  const before = visibleWindows();
  const app = spawn(command, [], { ...asUser, stdio: 'ignore' });
  const exited = once(app, 'exit');
  const titles = () => visibleWindows().flatMap((id) => (before.includes(id) ? [] : [xdotool('getwindowname', id)]));
  try {
    await expect.poll(() => titles().join(), PATIENCE).toContain('– LoanLens');
  } finally {
    app.kill();
    await exited;
  }
}

import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { version } from '../../package.json';
import { findCommand } from './command-list';
import { spawnApp, type FindApp } from './electron-launch';
import { EXIT } from './protocol';
import { supervise } from './supervise';

async function openWindow(args: string[], findApp: FindApp): Promise<number> {
  const [{ message }, { languageFrom, Terminal }] = await Promise.all([
    import('../i18n/message'),
    import('./terminal'),
  ]);
  const language = languageFrom(args);
  if (args.includes('--help') || args.includes('-h') || args[0] === 'help') {
    console.log(await (await import('./help')).generalHelp(language));
    return EXIT.done;
  }
  const files = args.filter((word, index) => !word.startsWith('--lang') && args[index - 1] !== '--lang');
  const word = files.find((file) => !existsSync(file));
  if (word !== undefined) {
    const terminal = new Terminal(language);
    if (!word.startsWith('-') && /[./\\]/.test(word)) {
      terminal.line(message('error.noSuchPath', { path: word }));
      return EXIT.failed;
    }
    terminal.line(
      word.startsWith('-') ? message('cli.unknownOption', { option: word }) : message('cli.unknownCommand', { word }),
    );
    terminal.line(message('cli.moreHelp', { command: 'loanlens' }));
    return EXIT.usage;
  }

  const asked = files.length < args.length ? [`--language=${language}`] : [];
  const app = await spawnApp(findApp, [...asked, ...files.map((file) => resolve(file))], { stdio: 'inherit' });
  let isInterrupted = false;
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => (isInterrupted = app.kill(signal)));
  const [status, signal] = (await once(app, 'exit')) as [number | null, string | null];
  if (status !== null) return status;
  if (isInterrupted || signal === 'SIGINT' || signal === 'SIGTERM') return EXIT.interrupted;
  const lacksDisplay = process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY;
  new Terminal(language).line(message(lacksDisplay ? 'cli.noDisplay' : 'cli.windowFailed'));
  return EXIT.failed;
}

/** The `loanlens` command. Returns its exit status. */
export async function main(args: string[], findApp: FindApp): Promise<number> {
  const command = findCommand(args);
  if (command) return supervise(command.name, command.rest, findApp);
  if (!args.includes('--version')) return openWindow(args, findApp);
  console.log(version);
  return EXIT.done;
}

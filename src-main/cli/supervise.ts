import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { Scratch, sweepAbandonedScratch } from '../jobs/scratch';
import { builtScript } from '../threads/build-folder';
import { spawnPrinter, type FindApp } from './electron-launch';
import { EXIT, type FromCommand, type ToCommand } from './protocol';

const CANCEL_GRACE_MS = 500;
/** How V8 ends a process whose heap is full. */
const ABORT_SIGNALS = ['SIGABRT', 'SIGTRAP'];

/** A killed process leaves the write-ahead log behind. Opening and closing the workspace folds it back in. */
async function settle(paths: string[]): Promise<void> {
  const { Workspace } = await import('../store/workspace');
  for (const path of paths) new Workspace(path).close();
}

async function reportDeath(name: string, args: string[], signal: string | null): Promise<void> {
  const [{ failureOfExit }, { languageFrom, Terminal }] = await Promise.all([
    import('../jobs/failure'),
    import('./terminal'),
  ]);
  const lastWords = ABORT_SIGNALS.includes(signal ?? '') ? 'out of memory' : '';
  new Terminal(languageFrom(args)).line(failureOfExit(lastWords, { name, title: `loanlens ${name}` }).reason);
}

/** Runs a command in a process of its own, because only a kill stops a long query at once. Returns the exit status. */
export async function supervise(name: string, args: string[], findApp: FindApp): Promise<number> {
  const scratch = new Scratch();
  // Node parses every certificate at start-up when this is set, and only a cluster needs them.
  const { NODE_EXTRA_CA_CERTS: _certificates, ...offline } = process.env;
  const env = args.some((word) => word.startsWith('--spark')) ? process.env : offline;
  const child = fork(builtScript('cli-process'), [scratch.folder, name, ...args], { env });
  const tell = (order: ToCommand): void => void child.send(order, () => {});
  const workspaces: string[] = [];
  let printer: ChildProcess | undefined;
  let hasCancelHooks = false;
  let isInterrupted = false;

  async function print(htmlFile: string, pdfFile: string): Promise<boolean> {
    printer = await spawnPrinter(findApp, htmlFile, pdfFile, scratch.file('printer'));
    return (await once(printer, 'exit'))[0] === 0;
  }

  child.on('message', (news: FromCommand) => {
    if (news.type === 'opened') workspaces.push(news.workspace);
    else if (news.type === 'cancelHooks') hasCancelHooks = news.any;
    else {
      print(news.htmlFile, news.pdfFile).then(
        (ok) => tell({ type: 'printed', ok }),
        () => tell({ type: 'printed', ok: false }),
      );
    }
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => {
      isInterrupted = true;
      if (hasCancelHooks) tell({ type: 'cancel' });
      setTimeout(() => child.kill('SIGKILL'), hasCancelHooks ? CANCEL_GRACE_MS : 0);
    });
  }
  sweepAbandonedScratch();

  const [status, signal] = (await once(child, 'exit')) as [number | null, string | null];
  if (printer?.kill('SIGKILL')) await once(printer, 'exit');
  scratch.remove();
  if (status === null) await settle(workspaces).catch(() => {});
  if (isInterrupted) return EXIT.interrupted;
  if (status === null) await reportDeath(name, args, signal);
  return status ?? EXIT.failed;
}

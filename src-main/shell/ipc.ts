import { ipcMain, type IpcMainEvent, type IpcMainInvokeEvent } from 'electron';
import * as z from 'zod';
import { CHANNELS } from '../api/bridge';
import { contract, type CallName } from '../api/contract';
import { UserError, type Outcome } from '../api/errors';
import { failureOf } from '../jobs/failure';
import { PAGE_URL } from './lockdown';
import { shellHandlers } from './shell-handlers';
import { Workbench } from './workbench';

/** Only the top frame of one of our windows, showing our page, is answered. */
function senderOf({ sender, senderFrame }: IpcMainEvent | IpcMainInvokeEvent): Workbench | undefined {
  if (senderFrame !== sender.mainFrame || senderFrame?.url.split('#')[0] !== PAGE_URL) return undefined;
  return [...Workbench.all].find(({ window }) => window.webContents === sender);
}

function checkPaths(bench: Workbench, input: unknown): void {
  const { inputPaths = [], outputPath } = (input ?? {}) as { inputPaths?: string[]; outputPath?: string };
  if (inputPaths.some((path) => !bench.readable.has(path)) || (outputPath && !bench.writable.has(outputPath))) {
    throw new UserError('error.pathNotChosen');
  }
}

async function answer(bench: Workbench, requestId: number, name: CallName, input: unknown): Promise<Outcome<unknown>> {
  try {
    const parsed = contract[name].input.safeParse(input);
    if (!parsed.success)
      throw new UserError('error.badRequest', { place: parsed.error.issues[0].path.join('.') || name });
    checkPaths(bench, parsed.data);
    if (contract[name].lane !== 'shell') return await bench.runJob(requestId, name, input);
    const handler = shellHandlers[name as keyof typeof shellHandlers];
    return { ok: true, result: await handler(parsed.data as never, bench) };
  } catch (error) {
    return { ok: false, failure: failureOf(error, { name, title: name }) };
  }
}

export function answerWindows(): void {
  ipcMain.handle(CHANNELS.request, (event, requestId: unknown, name: unknown, input: unknown) => {
    const bench = senderOf(event);
    if (!bench || typeof requestId !== 'number' || typeof name !== 'string' || !Object.hasOwn(contract, name)) {
      throw new Error('Not a call of the contract');
    }
    return answer(bench, requestId, name as CallName, input);
  });
  ipcMain.on(CHANNELS.cancel, (event, requestId: number) => senderOf(event)?.cancel(requestId));
  ipcMain.handle(CHANNELS.dropped, (event, dropped: unknown) => {
    const paths = z.array(z.string()).parse(dropped);
    for (const path of paths) senderOf(event)?.readable.add(path);
    return paths;
  });
}

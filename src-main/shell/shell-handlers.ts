import { clipboard, shell } from 'electron';
import type * as z from 'zod';
import type { shellCalls } from '../api/calls/shell';
import type { ResultOf } from '../api/contract';
import { logError } from '../jobs/log';
import { isWorkspacePath } from '../store/file-header';
import { chooseFiles, chooseOutput } from './file-dialogs';
import { refreshMenuAndWindows } from './menu';
import { rememberRecent, updatePreferences } from './preferences';
import { allowedClusters, saveSparkToken } from './spark-access';
import type { Workbench } from './workbench';

type ShellHandlers = {
  [Name in keyof typeof shellCalls]: (
    input: z.output<(typeof shellCalls)[Name]['input']>,
    bench: Workbench,
  ) => ResultOf<Name> | Promise<ResultOf<Name>>;
};

export const shellHandlers: ShellHandlers = {
  'shell.state': (_input, bench) => bench.state(),
  'shell.ready': (_input, bench) => bench.pageIsReady(),
  'shell.setLanguage': ({ language }) => {
    updatePreferences({ language });
    refreshMenuAndWindows();
  },
  'shell.chooseFiles': async ({ kind }, bench) => {
    const paths = await chooseFiles(bench.window, kind);
    for (const path of paths) bench.readable.add(path);
    return paths;
  },
  'shell.chooseOutput': async ({ name, endings }, bench) => {
    const path = await chooseOutput(bench.window, name, endings);
    if (path) bench.writable.add(path);
    return path;
  },
  'shell.open': async ({ inputPaths }, bench) => {
    const workspace = inputPaths.find(isWorkspacePath);
    const dataFiles = inputPaths.filter((path) => !isWorkspacePath(path));
    if (workspace) await bench.showWorkspace(workspace);
    if (dataFiles.length === 1) rememberRecent('recentFiles', dataFiles[0]);
    refreshMenuAndWindows();
    return dataFiles;
  },
  'shell.reveal': ({ outputPath }) => shell.showItemInFolder(outputPath),
  'shell.copy': ({ text }) => clipboard.writeText(text),
  'shell.allowSpark': ({ address }) => {
    allowedClusters.add(address);
    refreshMenuAndWindows();
  },
  'shell.saveSparkToken': ({ address, token }) => saveSparkToken(address, token),
  'shell.logError': ({ name, stack }) => logError('page', Object.assign(new Error(), { name, stack })),
};

import { UserError } from '../../api/errors';
import { message } from '../../i18n/message';
import { importFiles } from '../../jobs/importing/import-files';
import { checkSaveTarget, refuseToOverwrite } from '../../jobs/save-file';
import { isWorkspacePath } from '../../store/file-header';
import { UsageError, type Command } from '../command';
import { printNotices, readingOptions, readOptionsOf } from '../data-source';
import { printTable } from '../output';

export default {
  usage: ['FILE... --into W.loanlens [--name NAME]'],
  summary: 'import.command.import',
  positionals: { min: 1, max: Infinity },
  options: {
    into: { value: 'W.loanlens', help: 'import.help.into' },
    name: { value: 'NAME', help: 'import.help.name' },
    ...readingOptions,
  },
  async run(invocation) {
    const { positionals: inputPaths } = invocation;
    const into = invocation.string('into');
    if (!into) throw new UsageError('import.needsInto');
    const options = readOptionsOf(invocation);
    checkSaveTarget(into);
    refuseToOverwrite(into, inputPaths);
    const workspace = inputPaths.find(isWorkspacePath);
    if (workspace) throw new UserError('import.isWorkspace', { path: workspace });

    const context = invocation.context(into, { create: true });
    const dataset = await importFiles(
      { inputPaths, name: invocation.string('name')?.trim() || undefined, options },
      context,
    );
    const { name, rows, columns } = dataset;
    printNotices(invocation, dataset);
    invocation.note(message('import.stored', { name, rows, columns: columns.length, path: into }));
    await printTable(invocation, context, {
      columns: [
        { name: 'dataset', type: 'text' },
        { name: 'rows', type: 'integer' },
        { name: 'columns', type: 'integer' },
      ],
      batches: [[[name, rows, columns.length]]],
    });
  },
} satisfies Command;

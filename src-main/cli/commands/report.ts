import type { Dataset } from '../../api/dataset';
import { UserError } from '../../api/errors';
import type { Report } from '../../api/report';
import type { JobContext } from '../../jobs/context';
import { reportOf, savedDraft } from '../../jobs/report/drafts';
import { listDatasets } from '../../store/datasets';
import { isWorkspacePath } from '../../store/file-header';
import type { Command, Invocation } from '../command';
import { openData } from '../data-source';
import { reportOptions, reportPathOf, writeReports } from '../report-output';

/** The dataset that was named, else those that have a report, else all. */
async function chosenDatasets(
  invocation: Invocation,
  path: string,
): Promise<{ context: JobContext; datasets: Dataset[] }> {
  if (invocation.has('dataset')) {
    const { context, dataset } = await openData(invocation, path);
    return { context, datasets: [dataset] };
  }
  const context = invocation.context(path);
  const all = listDatasets(context.workspace);
  if (all.length === 0) throw new UserError('import.noDatasets', { path });
  const drafted = all.filter(({ id }) => savedDraft(context.workspace, id));
  return { context, datasets: drafted.length > 0 ? drafted : all };
}

export default {
  usage: ['W.loanlens --out report.html|report.pdf|report.xlsx'],
  summary: 'report.help.report',
  positionals: { min: 1, max: 1 },
  options: { ...reportOptions, dataset: { value: 'NAME', help: 'report.help.dataset' } },
  async run(invocation) {
    reportPathOf(invocation);
    const [path] = invocation.positionals;
    if (!isWorkspacePath(path)) throw new UserError('report.needsWorkspace', { path });
    const { context, datasets } = await chosenDatasets(invocation, path);
    const reports: Report[] = [];
    for (const dataset of datasets) {
      const draft =
        savedDraft(context.workspace, dataset.id) ??
        (await (await import('../../jobs/report/run-everything')).draftFromSavedWork(context, dataset));
      reports.push(await reportOf(context, dataset, draft));
    }
    await writeReports(invocation, context, reports);
  },
} satisfies Command;

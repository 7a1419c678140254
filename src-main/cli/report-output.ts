import { MAX_TITLE_LENGTH, type Report } from '../api/report';
import { message } from '../i18n/message';
import type { JobContext } from '../jobs/context';
import { isReportPath, saveReports } from '../jobs/report/save-report';
import { UsageError, type Invocation, type Option } from './command';

export const reportOptions: Record<string, Option> = { title: { value: 'TEXT', help: 'report.help.title' } };

/** Checked before any work is done. */
export function reportPathOf({ out }: Invocation): string {
  if (out === undefined) throw new UsageError('report.needsOut');
  if (!isReportPath(out)) throw new UsageError('report.badEnding', { path: out });
  return out;
}

export async function writeReports(invocation: Invocation, context: JobContext, reports: Report[]): Promise<void> {
  const title = invocation.string('title')?.slice(0, MAX_TITLE_LENGTH);
  const file = reportPathOf(invocation);
  await saveReports(
    context,
    reports.map((report) => ({ ...report, title: title ?? report.title })),
    file,
  );
  invocation.note(message('common.saved', { file }));
}

import { readFile, rm, writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import type { Report } from '../../api/report';
import { UserError } from '../../api/errors';
import { message } from '../../i18n/message';
import type { JobContext } from '../context';
import { saveChunks } from '../save-table';

const FORMATS = new Map([
  ['.html', 'html'],
  ['.htm', 'html'],
  ['.pdf', 'pdf'],
  ['.xlsx', 'xlsx'],
]);

export const isReportPath = (path: string): boolean => FORMATS.has(extname(path).toLowerCase());

/** Saves reports, one after another, in the format that the path's ending names. */
export async function saveReports(context: JobContext, reports: Report[], outputPath: string): Promise<void> {
  const { language, scratch } = context;
  const format = FORMATS.get(extname(outputPath).toLowerCase());
  if (!format) throw new UserError('report.badEnding', { path: outputPath });
  context.progress({ step: message('report.saving'), fraction: 0 });

  if (format === 'xlsx') {
    const [{ reportSheets }, { xlsxWorkbook }] = await Promise.all([
      import('../../report/workbook'),
      import('../../report/tables/xlsx'),
    ]);
    return saveChunks(context, outputPath, xlsxWorkbook(reports.flatMap((report) => reportSheets(report, language))));
  }

  const html = (await import('../../report/html/page')).reportHtml(reports, language);
  if (format === 'html') return saveChunks(context, outputPath, [html]);

  const [page, printed] = [scratch.file('report.html'), scratch.file('report.pdf')];
  try {
    await writeFile(page, html);
    context.progress({ step: message('report.printing'), fraction: 0.3 });
    await context.printPdf(page, printed);
    await saveChunks(context, outputPath, [await readFile(printed)]);
  } finally {
    await Promise.all([page, printed].map((path) => rm(path, { force: true })));
  }
}

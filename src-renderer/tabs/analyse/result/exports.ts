import type { Question } from '@main/api/analysis';
import type { PresetId } from '@main/api/preset';
import type { ExportAction } from '../../../components/view-exports';
import { t } from '../../../i18n/t.svelte';
import { request } from '../../../state/request.svelte';
import { attempt, copyText, saveAs } from '../../../state/toasts.svelte';

/** The ways to take away a question's whole result, however little of it is on screen. */
export function resultExports(datasetId: number, question: Question, name: string, classic?: PresetId): ExportAction[] {
  const save = (format?: PresetId) => (outputPath: string) =>
    request('analysis.export', { datasetId, question, outputPath, classic: format });
  const copy = async (): Promise<void> =>
    copyText((await request('analysis.clipboardText', { datasetId, question })).text);
  return [
    { label: t('view.saveCsv'), run: () => saveAs(name, ['csv'], save()) },
    { label: t('view.saveExcel'), run: () => saveAs(name, ['xlsx'], save()) },
    ...(classic
      ? [{ label: t('analyse.saveClassic'), run: () => saveAs(classic, ['txt', 'csv'], save(classic)) }]
      : []),
    { label: t('view.copyTable'), run: () => attempt(copy) },
  ];
}

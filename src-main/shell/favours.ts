import type { Favour } from './job-protocol';
import { printPdf } from './pdf';
import { sparkToken } from './spark-access';

export async function doFavour(favour: Favour, stopped: AbortSignal): Promise<string | undefined> {
  if (favour.kind === 'sparkToken') return sparkToken(favour.address);
  await printPdf(favour.htmlFile, favour.pdfFile, stopped);
  return undefined;
}

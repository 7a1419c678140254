import { BrowserWindow, session } from 'electron';
import { writeFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { allowOnly, LOCKED_PAGE } from './lockdown';

const FOOTER = `<div style="width:100%;text-align:center;font:8px sans-serif;color:#6b7280">
  <span class="pageNumber"></span> / <span class="totalPages"></span></div>`;

let printCount = 0;

/** Prints a self-contained page in a hidden window that runs no script and can load nothing else. */
export async function printPdf(htmlFile: string, pdfFile: string, stopped?: AbortSignal): Promise<void> {
  const url = pathToFileURL(htmlFile).href;
  const printing = session.fromPartition(`print-${++printCount}`);
  allowOnly(printing, (asked) => decodeURI(asked) === decodeURI(url));
  // Without `offscreen`, no PDF comes where there is no display.
  const webPreferences = { ...LOCKED_PAGE, session: printing, javascript: false, offscreen: true };
  const page = new BrowserWindow({ show: false, webPreferences });
  const destroy = (): void => void (page.isDestroyed() || page.destroy());
  stopped?.addEventListener('abort', destroy);
  try {
    await page.loadURL(url);
    const pdf = await page.webContents.printToPDF({
      pageSize: 'A4',
      preferCSSPageSize: true,
      printBackground: true,
      generateTaggedPDF: true,
      generateDocumentOutline: true,
      displayHeaderFooter: true,
      headerTemplate: '<span></span>',
      footerTemplate: FOOTER,
    });
    if (!stopped?.aborted) await writeFile(pdfFile, pdf);
  } catch (error) {
    if (!stopped?.aborted) throw error;
  } finally {
    stopped?.removeEventListener('abort', destroy);
    destroy();
  }
}

import type { ChartBlock } from '@main/api/view';
import type { Language } from '@main/i18n/entry';
import { translate } from '@main/i18n/translate';
import { chartConfig } from '@main/views/chart/config';
import { chartSize } from '@main/views/chart/drawing';
import { FONT_FAMILY, THEMES } from '@main/views/chart/theme';
import { Chart } from 'chart.js';

const WIDTH = 760;
const MARGIN = 20;
const TITLE_HEIGHT = 28;
const SCALE = 2;

/** A chart as a picture for a slide or a document: on white and at one width, whatever the window looks like. */
export function chartPng(chart: ChartBlock, language: Language): Promise<Blob> {
  const { width, height } = chartSize(chart, language, WIDTH);
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const config = chartConfig(chart, language, 'light');
  const plot = new Chart(canvas, {
    ...config,
    options: { ...config.options, responsive: false, devicePixelRatio: SCALE },
  });

  const top = MARGIN + (chart.title ? TITLE_HEIGHT : 0);
  const picture = new OffscreenCanvas((width + 2 * MARGIN) * SCALE, (top + height + MARGIN) * SCALE);
  const ctx = picture.getContext('2d')!;
  ctx.scale(SCALE, SCALE);
  ctx.fillStyle = THEMES.light.background;
  ctx.fillRect(0, 0, picture.width, picture.height);
  ctx.fillStyle = THEMES.light.text;
  ctx.font = `600 15px ${FONT_FAMILY}`;
  if (chart.title) ctx.fillText(translate(chart.title, language), MARGIN, MARGIN + 14, width);
  ctx.drawImage(canvas, MARGIN, top, width, height);
  plot.destroy();
  return picture.convertToBlob({ type: 'image/png' });
}

import type { sampleCalls } from '../../api/calls/sample';
import { message } from '../../i18n/message';
import { translate } from '../../i18n/translate';
import { SAMPLE_ROWS, SAMPLE_SEED, sampleBook } from '../../sample/book';
import { listDatasets } from '../../store/datasets';
import type { Handlers } from '../context';
import { storeTable } from '../importing/store-table';

export const handlers: Handlers<typeof sampleCalls> = {
  'sample.open'(_input, context) {
    const existing = listDatasets(context.workspace).find(({ source }) => source.kind === 'sample');
    if (existing) return existing;
    const { language } = context;
    const progress = (fraction: number): void => context.progress({ step: message('sample.making'), fraction });
    return storeTable(context, {
      name: translate(message('sample.name'), language),
      source: { kind: 'sample', seed: SAMPLE_SEED },
      table: sampleBook({ rows: SAMPLE_ROWS, seed: SAMPLE_SEED, language, progress }),
    });
  },
};

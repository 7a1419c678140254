import { message } from '../../i18n/message';
import { SAMPLE_ROWS, SAMPLE_SEED, sampleBook } from '../../sample/book';
import type { Command } from '../command';
import { printTable } from '../output';

export default {
  usage: ['[--rows N] [--seed N] [--truth]'],
  summary: 'sample.summary',
  positionals: { min: 0, max: 0 },
  options: {
    rows: { value: 'N', help: 'sample.option.rows' },
    seed: { value: 'N', help: 'sample.option.seed' },
    truth: { help: 'sample.option.truth' },
  },
  async run(invocation) {
    const context = invocation.context();
    const book = sampleBook({
      rows: invocation.number('rows', { min: 1, max: 1e9, integer: true }) ?? SAMPLE_ROWS,
      seed: invocation.number('seed', { min: 0, max: 2 ** 32 - 1, integer: true }) ?? SAMPLE_SEED,
      language: invocation.language,
      truth: invocation.has('truth'),
      progress: (fraction) => context.progress({ step: message('sample.making'), fraction }),
    });
    invocation.note(message('sample.synthetic'));
    await printTable(invocation, context, book);
  },
} satisfies Command;

import { engineFor } from '../../jobs/engine';
import type { Command } from '../command';
import { dataOptions, openData } from '../data-source';
import { printTable } from '../output';

export default {
  usage: ['DATA QUERY'],
  summary: 'sql.help',
  positionals: { min: 2, max: 2 },
  options: dataOptions,
  async run(invocation) {
    const [data, query] = invocation.positionals;
    const { context, dataset } = await openData(invocation, data);
    const engine = await engineFor(context, dataset);
    await printTable(invocation, context, await engine.queryReadOnly(query));
  },
} satisfies Command;

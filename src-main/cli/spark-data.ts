import { LARGEST_SAMPLE } from '../api/calls/spark';
import type { Dataset } from '../api/dataset';
import type { ReadOptions } from '../api/reading';
import { message } from '../i18n/message';
import type { JobContext } from '../jobs/context';
import { UsageError, type Invocation, type Option } from './command';

export const sparkOptions: Record<string, Option> = {
  spark: { value: 'sc://HOST:PORT', help: 'spark.help.spark' },
  'spark-sample': { value: 'N', help: 'spark.help.sample' },
};

const UNUSED_ON_CLUSTER = ['encoding', 'decimal', 'header-row', 'sheet', 'na', 'type'];

/** Makes a dataset of the table or path `location` on the cluster that `--spark` names. */
export async function linkData(
  invocation: Invocation,
  context: JobContext,
  { location, name }: { location: string; name?: string },
  { delimiter, dateOrder }: ReadOptions,
): Promise<Dataset> {
  for (const option of UNUSED_ON_CLUSTER.filter((one) => invocation.has(one))) {
    invocation.warn(message('spark.optionUnused', { option }));
  }
  const { linkTable } = await import('../jobs/spark/link');
  return linkTable({ address: invocation.string('spark')!, location, name, delimiter, dateOrder }, context);
}

/** The sample that `--spark-sample` asks for, or else the dataset itself. */
export async function sampledData(invocation: Invocation, context: JobContext, dataset: Dataset): Promise<Dataset> {
  const rows = invocation.number('spark-sample', { min: 1, max: LARGEST_SAMPLE, integer: true });
  if (rows === undefined) return dataset;
  if (dataset.source.kind !== 'spark') throw new UsageError('spark.optionNeedsSpark', { option: 'spark-sample' });
  const seed = invocation.number('seed', { min: 0, max: Number.MAX_SAFE_INTEGER, integer: true });
  const { drawSample } = await import('../jobs/spark/sample');
  const sample = await drawSample({ datasetId: dataset.id, rows, seed }, context);
  if (sample.source.kind === 'derived') invocation.note(sample.source.description);
  return sample;
}

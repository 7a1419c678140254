import type { sparkCalls } from '../../api/calls/spark';
import type { Handlers } from '../context';

// Loaded on demand, so that a user who never connects never loads gRPC or Arrow.
export const handlers: Handlers<typeof sparkCalls> = {
  'spark.check': async (input, context) => (await import('./check')).checkCluster(input, context),
  'spark.link': async (input, context) => (await import('./link')).linkTable(input, context),
  'spark.refresh': async (input, context) => (await import('./link')).refreshTable(input, context),
  'spark.sample': async (input, context) => (await import('./sample')).drawSample(input, context),
  'spark.models': async (input, context) => (await import('./scoring-models')).scoringModels(input, context),
  'spark.saveModel': async (input, context) => (await import('./cluster-models')).saveClusterModel(input, context),
  'spark.score': async (input, context) => (await import('./score')).scoreTable(input, context),
};

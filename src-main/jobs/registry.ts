import { contract, type CallName } from '../api/contract';
import type { JobContext } from './context';

type Handler = (input: unknown, context: JobContext) => unknown;

const areas = import.meta.glob<Record<string, Handler>>('./*/handlers.ts', { import: 'handlers', eager: true });
const handlers = new Map(Object.values(areas).flatMap((area) => Object.entries(area)));

export async function runJob(name: CallName, input: unknown, context: JobContext): Promise<unknown> {
  const handler = handlers.get(name);
  if (!handler) throw new Error(`No job answers ${name}`);
  return handler(contract[name].input.parse(input), context);
}

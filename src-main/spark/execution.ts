import { randomUUID } from 'node:crypto';
import { setTimeout as pause } from 'node:timers/promises';
import type { Channel } from './channel';
import { asSparkError, isBrokenConnection } from './errors';
import { ENUMS, type Proto } from './messages';

const RECONNECT_FOR_MS = 4_000;
const RECONNECT_PAUSE_MS = 250;
const RELEASE_LIMIT_MS = 2_000;
const CHUNK_BYTES = 1024 * 1024;

/** What every request of a session carries. */
export type Identity = Omit<Proto<'ReattachExecuteRequest'>, 'operation_id' | 'last_response_id'>;

/** How a job follows and stops its work on the cluster. */
export interface Watcher {
  onCancel(stop: () => Promise<void>): () => void;
  tasks(done: number, total: number): void;
}

type Response = Proto<'ExecutePlanResponse'>;

function reportTasks({ stages = [] }: Proto<'ExecutePlanResponse.ExecutionProgress'>, watcher: Watcher): void {
  const done = stages.reduce((sum, stage) => sum + (stage.num_completed_tasks ?? 0), 0);
  const total = stages.reduce((sum, stage) => sum + (stage.num_tasks ?? 0), 0);
  if (total > 0) watcher.tasks(done, total);
}

/**
 * Runs a plan and gives each response once. The server ends a stream every two minutes or so, and a network may drop
 * one: either way we reattach after the last response seen. Leaving the loop early ends the work on the server.
 */
export async function* execute(
  channel: Channel,
  identity: Identity,
  plan: Proto<'Plan'>,
  watcher: Watcher,
): AsyncGenerator<Response> {
  const operation = { ...identity, operation_id: randomUUID() };
  const release = (what: Proto<'ReleaseExecuteRequest'>): Promise<unknown> =>
    // The server frees an abandoned execution by itself, so a failure here costs nothing.
    channel.call('ReleaseExecute', { ...operation, ...what }, RELEASE_LIMIT_MS).catch(() => {});
  const forgetCancel = watcher.onCancel(async () => {
    const { INTERRUPT_TYPE_OPERATION_ID: interrupt_type } = ENUMS['InterruptRequest.InterruptType'];
    await channel.call('Interrupt', { ...operation, interrupt_type });
  });
  const request_options = [
    { reattach_options: { reattachable: true } },
    { result_chunking_options: { allow_arrow_batch_chunking: true, preferred_arrow_chunk_size: CHUNK_BYTES } },
  ];

  let stream = channel.stream('ExecutePlan', { ...operation, plan, request_options });
  let lastResponse: string | undefined;
  let brokenSince: number | undefined;
  try {
    for (;;) {
      try {
        for await (const response of stream as AsyncIterable<Response>) {
          brokenSince = undefined;
          if (response.result_complete) return;
          if (response.execution_progress) reportTasks(response.execution_progress, watcher);
          lastResponse = response.response_id;
          yield response;
          if (response.arrow_batch) void release({ release_until: { response_id: lastResponse } });
        }
        brokenSince = undefined;
      } catch (error) {
        brokenSince ??= Date.now();
        if (!isBrokenConnection(error) || Date.now() - brokenSince > RECONNECT_FOR_MS) {
          throw asSparkError(error, channel, true);
        }
        await pause(RECONNECT_PAUSE_MS);
      }
      stream = channel.stream('ReattachExecute', { ...operation, last_response_id: lastResponse });
    }
  } finally {
    forgetCancel();
    stream.cancel();
    await release({ release_all: {} });
  }
}

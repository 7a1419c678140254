import { UserError } from '@main/api/errors';
import type { Message } from '@main/i18n/message';
import { failureFrom } from '../state/toasts.svelte';

/** A dialog's work. A failure stays in the dialog, next to what the user typed; closing the dialog cancels. */
export class DialogTask {
  isRunning = $state(false);
  problem = $state.raw<Message>();
  private readonly controller = new AbortController();

  constructor() {
    $effect(() => () => this.controller.abort());
  }

  async run(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
    if (this.isRunning) return;
    this.isRunning = true;
    this.problem = undefined;
    try {
      await work(this.controller.signal);
    } catch (error) {
      this.problem = error instanceof UserError ? error.reason : failureFrom(error).reason;
    } finally {
      this.isRunning = false;
    }
  }
}

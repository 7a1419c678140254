import { message, type Message, type MessageKey, type Params } from '../i18n/message';

/** A failure that the user can understand and act on. Any other error is a bug, and is logged. */
export class UserError extends Error {
  readonly reason: Message;

  constructor(key: MessageKey, params?: Params) {
    super(key);
    this.reason = message(key, params);
  }
}

export interface Failure {
  kind: 'refused' | 'cancelled' | 'crashed' | 'outOfMemory' | 'bug';
  reason: Message;
}

export type Outcome<Result> = { ok: true; result: Result } | { ok: false; failure: Failure };

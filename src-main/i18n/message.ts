import type { catalogue } from './catalogue';

export type MessageKey = keyof typeof catalogue;
export type Param = string | number | Message | (string | number | Message)[];
export type Params = Record<string, Param>;

/** Words not yet put in a language. Workspaces store these, so a key that was released is never renamed. */
export interface Message {
  key: MessageKey;
  params?: Params;
}

/** What a screen shows: our own words as a message, or the user's own text as a string. */
export type Text = Message | string;

export function message(key: MessageKey, params?: Params): Message {
  return params ? { key, params } : { key };
}

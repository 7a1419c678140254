import type { Message } from '@main/i18n/message';
import { show } from '../i18n/t.svelte';

/** The reader's messages name, in brackets, the command's option that settles them. The window has controls instead. */
export function withoutFlags(text: Message): string {
  return show(text).replace(/ ?[(（](?:export )?--[a-z][^()（）]*[)）]/g, '');
}

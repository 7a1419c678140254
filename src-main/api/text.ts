import * as z from 'zod';
import type { Message, MessageKey, Text } from '../i18n/message';

/** JSON has no NaN: it comes back from a workspace as null. */
export const storedNumber = z.union([z.number(), z.nan(), z.null().transform(() => NaN)]);

const paramItem = z.lazy(() => z.union([z.string(), storedNumber, messageSchema]));

export const messageSchema: z.ZodType<Message> = z.object({
  key: z.custom<MessageKey>((key) => typeof key === 'string'),
  params: z.record(z.string(), z.union([paramItem, z.array(paramItem)])).optional(),
});

export const textSchema: z.ZodType<Text> = z.union([z.string(), messageSchema]);

import type * as z from 'zod';
import { UserError } from '../api/errors';

/** A workspace may come from anyone, so what it holds is checked like any other input. */
export function parseStored<Value>(schema: z.ZodType<Value>, json: string, name: string): Value {
  let parsed: z.ZodSafeParseResult<Value>;
  try {
    parsed = schema.safeParse(JSON.parse(json));
  } catch {
    throw new UserError('error.damagedItem', { name, place: 'JSON' });
  }
  if (parsed.success) return parsed.data;
  throw new UserError('error.damagedItem', { name, place: parsed.error.issues[0].path.join('.') });
}

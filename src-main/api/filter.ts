import * as z from 'zod';

/** A number, a text, or a date as `2016-10-01`. True and false are 1 and 0. */
const value = z.union([z.number(), z.string()]);
const column = z.string();

/** A missing value passes `missing`, `!=`, `notContains`, and the lists as `null` does. It fails every other test. */
export const filterSchema = z.discriminatedUnion('op', [
  z.strictObject({ column, op: z.enum(['=', '!=', '<', '<=', '>', '>=']), value }),
  z.strictObject({ column, op: z.literal('between'), from: value, to: value }),
  z.strictObject({ column, op: z.enum(['in', 'notIn']), values: z.array(value.nullable()).max(1000) }),
  z.strictObject({ column, op: z.enum(['contains', 'notContains', 'startsWith']), value: z.string().max(2000) }),
  z.strictObject({ column, op: z.enum(['missing', 'present']) }),
]);
export type Filter = z.infer<typeof filterSchema>;

/** A row must pass them all. */
export const filtersSchema = z.array(filterSchema).max(100);

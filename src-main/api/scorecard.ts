import * as z from 'zod';

export const TRENDS = ['auto', 'monotone', 'rising', 'falling', 'free'] as const;
/** How the default rate may run across a number's bins. `auto` is monotone unless one turn fits clearly better. */
export type Trend = (typeof TRENDS)[number];

const MAX_BINS = 254;
const ascending = z
  .array(z.number())
  .max(MAX_BINS)
  .refine((values) => values.every((value, index) => index === 0 || values[index - 1] < value));

/** Bins come in this order: the ranges or groups, then one for each special value, then one for missing values. */
export const binningSchema = z.discriminatedUnion('kind', [
  /** A range includes its lower cut and not its upper one. */
  z.object({ kind: z.literal('ranges'), cuts: ascending, special: ascending }),
  /** Each group lists places of categories. A category in no group counts as missing. */
  z.object({
    kind: z.literal('groups'),
    groups: z
      .array(z.array(z.int().min(0).max(MAX_BINS)).min(1))
      .max(MAX_BINS)
      .refine((groups) => new Set(groups.flat()).size === groups.flat().length),
  }),
]);
export type Binning = z.infer<typeof binningSchema>;

/** `weak`: too little information value. `sign`: its coefficient would contradict its weights of evidence. */
export const CHARACTERISTIC_STATUSES = ['used', 'weak', 'sign', 'excluded'] as const;
export type CharacteristicStatus = (typeof CHARACTERISTIC_STATUSES)[number];

/** A score of `baseScore` means `baseOdds` good loans for each bad one; `doubling` more points double those odds. */
export const scalingSchema = z.object({
  baseScore: z.number().min(0).max(10_000),
  baseOdds: z.number().min(0.01).max(10_000),
  doubling: z.number().min(10).max(1000),
});
export type Scaling = z.infer<typeof scalingSchema>;

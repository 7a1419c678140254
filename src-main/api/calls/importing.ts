import * as z from 'zod';
import { call, inputPaths } from '../call';
import type { Dataset } from '../dataset';
import { readOptionsSchema } from '../reading';

export const importingCalls = {
  'import.files': call<Dataset>()(
    z.object({ inputPaths, name: z.string().min(1).optional(), options: readOptionsSchema.optional() }),
    { lane: 'long', title: 'import.title', changes: true },
  ),
};

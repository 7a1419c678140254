import * as z from 'zod';
import { call } from '../call';
import type { Dataset } from '../dataset';

export const sampleCalls = {
  /** Adds the synthetic loan book to the workspace, unless it is there already. */
  'sample.open': call<Dataset>()(z.undefined(), { lane: 'long', title: 'sample.making', changes: true }),
};

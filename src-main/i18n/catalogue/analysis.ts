import type { Catalogue } from '../entry';

export const analysis = {} satisfies Catalogue;

import type { Catalogue } from '../entry';

export const cli = {} satisfies Catalogue;

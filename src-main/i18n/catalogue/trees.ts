import type { Catalogue } from '../entry';

export const trees = {} satisfies Catalogue;

import type { Catalogue } from '../entry';

export const data = {} satisfies Catalogue;

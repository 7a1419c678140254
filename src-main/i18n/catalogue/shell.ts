import type { Catalogue } from '../entry';

export const shell = {} satisfies Catalogue;

import type { Catalogue } from '../entry';

export const importing = {} satisfies Catalogue;

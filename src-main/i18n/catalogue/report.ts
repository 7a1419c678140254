import type { Catalogue } from '../entry';

export const report = {} satisfies Catalogue;

import type { Catalogue } from '../entry';

export const models = {} satisfies Catalogue;

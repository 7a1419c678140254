import type { Catalogue } from '../entry';

export const reading = {} satisfies Catalogue;

import type { Catalogue } from '../entry';

export const spark = {} satisfies Catalogue;

import type { Catalogue } from '../entry';

export const decide = {} satisfies Catalogue;

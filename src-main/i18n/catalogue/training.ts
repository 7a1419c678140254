import type { Catalogue } from '../entry';

export const training = {} satisfies Catalogue;

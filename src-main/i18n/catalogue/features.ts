import type { Catalogue } from '../entry';

export const features = {} satisfies Catalogue;

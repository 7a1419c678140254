import type { Catalogue } from '../entry';

export const training = {
  'training.runName': { en: 'Run {number:plain}', zh: '第 {number:plain} 次训练' },
} satisfies Catalogue;

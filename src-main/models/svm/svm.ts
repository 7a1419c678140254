import { additiveFamily, type Additive } from '../additive';
import type { Family } from '../family';
import { fitLinear, linearSettings } from '../linear/linear-family';

/** A linear support vector machine with the squared hinge loss, solved in the primal. */
export const svm: Family<Additive> = {
  ...additiveFamily,
  id: 'svm',
  settings: linearSettings,
  scale: 'margin',
  fit: (input, settings) => fitLinear('squaredHinge', input, settings),
};

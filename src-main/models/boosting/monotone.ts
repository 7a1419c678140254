import { UserError } from '../../api/errors';
import type { FeatureColumn } from '../../features/feature-table';

const SEPARATORS = /^[\s,;，；]+/;
const DIRECTION = /[:=：]\s*([+-]1?|1)\s*(?:[,;，；]|$)/;

/** Reads `interest:+, income:-` as 1, -1 or 0 for each feature. A name may itself hold commas and colons. */
export function parseMonotone(text: string, columns: FeatureColumn[], leftOut: string[]): number[] {
  const names = [...columns.map(({ name }) => name), ...leftOut];
  const directions = columns.map(() => 0);
  for (let rest = text.replace(SEPARATORS, ''); rest;) {
    const match = DIRECTION.exec(rest);
    if (!match) throw new UserError('boosting.monotone.unreadable', { text: rest });
    const name = rest.slice(0, match.index).trim();
    const feature = findName(name, names);
    if (feature < 0) throw new UserError('boosting.monotone.unknown', { name });
    rest = rest.slice(match.index + match[0].length).replace(SEPARATORS, '');
    if (feature >= columns.length) continue;
    if (columns[feature].categories > 0) throw new UserError('boosting.monotone.category', { name });
    directions[feature] = match[1].startsWith('-') ? -1 : 1;
  }
  return directions;
}

function findName(name: string, names: string[]): number {
  const exact = names.indexOf(name);
  return exact >= 0 ? exact : names.findIndex((other) => other.trim().toLowerCase() === name.toLowerCase());
}

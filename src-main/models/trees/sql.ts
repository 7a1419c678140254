import { sqlNumber } from '../sql-text';
import { LEAF, type Ensemble, type Tree } from './tree';

export function ensembleSql({ base, scale, trees }: Ensemble, features: string[]): string[] {
  return [
    sqlNumber(base),
    ...trees.map((tree) => `${scale === 1 ? '' : `${sqlNumber(scale)} * `}${treeSql(tree, features)}`),
  ];
}

/** One CASE follows the larger side of every split, so that CASEs nest only as deep as the logarithm of the leaves. */
function treeSql(tree: Tree, features: string[]): string {
  const sizes = tree.left.map(() => 1);
  for (let node = sizes.length - 1; node >= 0; node--) {
    if (tree.feature[node] !== LEAF) sizes[node] = sizes[tree.left[node]] + sizes[tree.left[node] + 1];
  }
  function subtreeSql(root: number): string {
    const branches: string[] = [];
    let node = root;
    while (tree.feature[node] !== LEAF) {
      const left = tree.left[node];
      const isLeft = sizes[left] <= sizes[left + 1];
      branches.push(
        `WHEN ${conditionSql(tree, node, isLeft, features[tree.feature[node]])} THEN ${subtreeSql(isLeft ? left : left + 1)}`,
      );
      node = isLeft ? left + 1 : left;
    }
    const value = sqlNumber(tree.value[node]);
    return branches.length > 0 ? `CASE ${branches.join(' ')} ELSE ${value} END` : value;
  }
  return subtreeSql(0);
}

function conditionSql(tree: Tree, node: number, isLeft: boolean, name: string): string {
  const rule = tree.rule[node];
  const takesMissing = isLeft === (tree.missingLeft[node] === 1);
  if (rule === null && takesMissing) return isLeft ? '1 = 1' : `${name} IS NULL`;
  if (rule === null) return isLeft ? `${name} IS NOT NULL` : '1 = 0';
  const present = Array.isArray(rule)
    ? `${name} ${isLeft ? 'IN' : 'NOT IN'} (${rule.join(', ')})`
    : `${name} ${isLeft ? '<=' : '>'} ${exactSql(rule)}`;
  return takesMissing ? `${present} OR ${name} IS NULL` : present;
}

/**
 * A threshold that is off in its last bit sends a row the wrong way, and SQLite does not promise to round a long
 * decimal correctly. Those are written as a whole number times powers of two, which any engine computes exactly.
 */
function exactSql(value: number): string {
  const size = Math.abs(value);
  if (value === 0 || (Number(value.toPrecision(12)) === value && size > 1e-9 && size < 1e15)) return sqlNumber(value);
  let whole = value;
  let exponent = 0;
  for (; !Number.isInteger(whole); exponent--) whole *= 2;
  for (; !Number.isSafeInteger(whole); exponent++) whole /= 2;
  let sql = `1e0 * ${whole}`;
  for (let rest = Math.abs(exponent); rest > 0; rest -= 52)
    sql += ` ${exponent < 0 ? '/' : '*'} ${2 ** Math.min(rest, 52)}`;
  return `(${sql})`;
}

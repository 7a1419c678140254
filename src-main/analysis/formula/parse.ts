import { FormulaError, tokenise, type Span, type Token } from './tokens';

/** How deep a formula may nest, the computed columns that it uses included. SQLite has a limit of its own. */
export const MAX_DEPTH = 100;

export type Node = Span &
  (
    | { kind: 'number' | 'boolean'; value: number }
    | { kind: 'text' | 'column'; value: string }
    | { kind: 'operator' | 'function'; name: string; operands: Node[] }
  );

const BINDING = new Map<string, number>([
  ['or', 1],
  ['and', 2],
  ...['=', '!=', '<', '<=', '>', '>='].map((symbol) => [symbol, 4] as const),
  ['&', 5],
  ['+', 6],
  ['-', 6],
  ['*', 7],
  ['/', 7],
  ['^', 9],
]);
const COMPARISON = 4;
const PREFIX_BINDING = new Map([
  ['not', 3],
  ['-', 8],
  ['+', 8],
]);

/** Precedence climbing. */
export function parseFormula(source: string): Node {
  const tokens = tokenise(source);
  let place = 0;

  const isSymbol = (value: string): boolean => tokens[place].kind === 'symbol' && tokens[place].value === value;
  const bindingAhead = (): number => (tokens[place].kind === 'symbol' ? (BINDING.get(tokens[place].value) ?? 0) : 0);

  function unexpected(token: Token): FormulaError {
    if (token.kind === 'end') return new FormulaError(token, place === 0 ? 'formula.empty' : 'formula.endsEarly');
    const isName = token.kind === 'column' && tokens[tokens.indexOf(token) - 1]?.kind === 'column';
    const found = source.slice(token.from, token.to);
    return new FormulaError(token, isName ? 'formula.twoNames' : 'formula.unexpected', { found });
  }

  function close(opening: Token): number {
    if (isSymbol(')')) return tokens[place++].to;
    if (tokens[place].kind === 'end') throw new FormulaError(opening, 'formula.unclosed', { closer: ')' });
    throw unexpected(tokens[place]);
  }

  function call({ value, from }: Token, depth: number): Node {
    const opening = tokens[place++];
    const operands = isSymbol(')') ? [] : [expression(1, depth)];
    while (isSymbol(',')) {
      place++;
      operands.push(expression(1, depth));
    }
    return { kind: 'function', name: value, operands, from, to: close(opening) };
  }

  function operand(depth: number): Node {
    const token = tokens[place];
    const { kind, value, from, to } = token;
    if (depth > MAX_DEPTH) throw new FormulaError(token, 'formula.tooComplex');
    if (kind === 'end') throw unexpected(token);
    place++;
    if (kind === 'text' || kind === 'column') return { kind, value, from, to };
    if (kind === 'function') return call(token, depth);
    if (kind === 'number') {
      if (!Number.isFinite(Number(value))) throw new FormulaError(token, 'formula.hugeNumber');
      return { kind, value: Number(value), from, to };
    }
    if (value === 'true' || value === 'false') return { kind: 'boolean', value: Number(value === 'true'), from, to };
    if (value === '(') return { ...expression(1, depth), from, to: close(token) };
    const binding = PREFIX_BINDING.get(value);
    if (!binding) throw unexpected(token);
    const inner = expression(binding, depth);
    return { kind: 'operator', name: value, operands: [inner], from, to: inner.to };
  }

  function expression(weakest: number, depth: number): Node {
    let left = operand(depth + 1);
    for (let binding = bindingAhead(); binding >= weakest; binding = bindingAhead()) {
      const name = tokens[place++].value;
      const right = expression(name === '^' ? binding : binding + 1, depth + 1);
      // `1 < x < 5` would otherwise compare a truth with 5, and always hold.
      if (binding === COMPARISON && bindingAhead() === COMPARISON) {
        throw new FormulaError(tokens[place], 'formula.chained');
      }
      left = { kind: 'operator', name, operands: [left, right], from: left.from, to: right.to };
    }
    return left;
  }

  const formula = expression(1, 0);
  if (tokens[place].kind !== 'end') throw unexpected(tokens[place]);
  return formula;
}

import type { Random } from '../../features/random';
import type { Network, Pass, Row } from '../network/network';

/**
 * Rendle's second-order factorization machine: `intercept + Σ wᵢxᵢ + Σᵢ<ⱼ ⟨vᵢ, vⱼ⟩ xᵢxⱼ`. The weights hold each column's
 * v and then its w. The state holds `Σ vᵢxᵢ`, whose square has every pair twice and each column with itself once, and
 * last the linear part less half of those own squares.
 */
export class Factorization implements Network {
  readonly size: number;
  readonly stateSize: number;

  constructor(
    width: number,
    private readonly factors: number,
  ) {
    this.stateSize = factors + 1;
    this.size = width * this.stateSize + 1;
  }

  /** A value for every weight, by its kind; 0 for the intercept. */
  byKind(factor: () => number, linear: number): Float64Array {
    const values = new Float64Array(this.size);
    for (let at = 0; at < this.size - 1; at++) values[at] = at % this.stateSize < this.factors ? factor() : linear;
    return values;
  }

  initialWeights(random: Random): Float64Array {
    return this.byKind(() => 0.01 * random.normal(), 0);
  }

  addColumns(weights: Float64Array, { columns, values }: Row, first: number, end: number, state: Float64Array): void {
    const { factors, stateSize } = this;
    let rest = 0;
    for (let factor = 0; factor < factors; factor++) {
      let sum = 0;
      let ownSquares = 0;
      for (let at = first; at < end; at++) {
        const product = weights[columns[at] * stateSize + factor] * values[at];
        sum += product;
        ownSquares += product * product;
      }
      state[factor] += sum;
      rest -= ownSquares / 2;
    }
    for (let at = first; at < end; at++) rest += weights[columns[at] * stateSize + factors] * values[at];
    state[factors] += rest;
  }

  scoreOf(weights: Float64Array, state: Float64Array): number {
    let squares = 0;
    for (let factor = 0; factor < this.factors; factor++) squares += state[factor] * state[factor];
    return weights[this.size - 1] + state[this.factors] + squares / 2;
  }

  addGradient(
    weights: Float64Array,
    { columns, values, count, state }: Pass,
    slope: number,
    gradient: Float64Array,
  ): void {
    const { factors, stateSize } = this;
    gradient[this.size - 1] += slope;
    for (let at = 0; at < count; at++) {
      const first = columns[at] * stateSize;
      const value = values[at];
      const pull = slope * value;
      for (let factor = 0; factor < factors; factor++) {
        gradient[first + factor] += pull * (state[factor] - weights[first + factor] * value);
      }
      gradient[first + factors] += pull;
    }
  }
}

import type { Random } from '../../features/random';
import type { Network, Pass } from '../network/network';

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

  addColumn(weights: Float64Array, column: number, value: number, state: Float64Array): void {
    const { factors } = this;
    const first = column * this.stateSize;
    let ownSquares = 0;
    for (let factor = 0; factor < factors; factor++) {
      const product = weights[first + factor] * value;
      state[factor] += product;
      ownSquares += product * product;
    }
    state[factors] += weights[first + factors] * value - ownSquares / 2;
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

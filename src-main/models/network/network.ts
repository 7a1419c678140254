import { readRow, type DesignMatrix } from '../../features/design-matrix';
import type { Random } from '../../features/random';

/**
 * A model in which each column adds to a short state vector, and the score is read off that. Its weights are one
 * array, whose last entry is the intercept.
 */
export interface Network {
  readonly size: number;
  readonly stateSize: number;
  initialWeights(random: Random): Float64Array;
  addColumn(weights: Float64Array, column: number, value: number, state: Float64Array): void;
  scoreOf(weights: Float64Array, state: Float64Array): number;
  /** Adds `slope` times the gradient of the score of the row that `pass` scored last. */
  addGradient(weights: Float64Array, pass: Pass, slope: number, gradient: Float64Array): void;
}

/** Scores rows one at a time, and keeps the last one for `addGradient`. */
export class Pass {
  readonly columns: Int32Array;
  readonly values: Float64Array;
  readonly state: Float64Array;
  count = 0;

  constructor(
    private readonly network: Network,
    private readonly matrix: DesignMatrix,
  ) {
    const most = matrix.mostInARow;
    this.columns = new Int32Array(most);
    this.values = new Float64Array(most);
    this.state = new Float64Array(network.stateSize);
  }

  score(weights: Float64Array, row: number): number {
    const { network, columns, values, state } = this;
    this.count = readRow(this.matrix, row, columns, values);
    state.fill(0);
    for (let at = 0; at < this.count; at++) network.addColumn(weights, columns[at], values[at], state);
    return network.scoreOf(weights, state);
  }
}

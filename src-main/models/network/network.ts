import { readRow, type DesignMatrix } from '../../features/design-matrix';
import type { Random } from '../../features/random';

/** The columns in which a row is other than 0, and its values there. */
export interface Row {
  columns: Int32Array;
  values: Float64Array;
}

/**
 * A model in which each column adds to a short state vector, and the score is read off that. Its weights are one
 * array, whose last entry is the intercept.
 */
export interface Network {
  readonly size: number;
  readonly stateSize: number;
  initialWeights(random: Random): Float64Array;
  /** Adds the columns of `row` from `first` up to `end` to the state. */
  addColumns(weights: Float64Array, row: Row, first: number, end: number, state: Float64Array): void;
  scoreOf(weights: Float64Array, state: Float64Array): number;
  /** Adds `slope` times the gradient of the score of the row that `pass` scored last. */
  addGradient(weights: Float64Array, pass: Pass, slope: number, gradient: Float64Array): void;
}

/** Scores rows one at a time, and keeps the last one for `addGradient`. */
export class Pass implements Row {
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
    network.addColumns(weights, this, 0, this.count, state);
    return network.scoreOf(weights, state);
  }
}

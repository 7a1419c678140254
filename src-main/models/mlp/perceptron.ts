import type { Random } from '../../features/random';
import type { Network, Pass, Row } from '../network/network';

export interface PerceptronShape {
  units: number;
  layers: number;
}

/**
 * Layers of rectified linear units. The weights hold, for each layer, a row of `units` for each of its inputs and then
 * a row of biases; after the last layer come the output weights and the intercept.
 */
export class Perceptron implements Network {
  readonly size: number;
  readonly stateSize: number;
  private readonly units: number;
  /** Where each layer's biases start. */
  private readonly biases: number[];
  private readonly output: number;
  private readonly activations: Float64Array[];
  private readonly errors: Float64Array[];

  constructor(
    private readonly width: number,
    { units, layers }: PerceptronShape,
  ) {
    this.stateSize = this.units = units;
    this.biases = Array.from({ length: layers }, (_, layer) => (width + layer * (units + 1)) * units);
    this.output = this.biases[layers - 1] + units;
    this.size = this.output + units + 1;
    this.activations = this.biases.map(() => new Float64Array(units));
    this.errors = this.biases.map(() => new Float64Array(units));
  }

  /** 1 for a weight, 0 for a bias. */
  weightMask(): Float64Array {
    const mask = new Float64Array(this.size).fill(1, 0, -1);
    for (const first of this.biases) mask.fill(0, first, first + this.units);
    return mask;
  }

  initialWeights(random: Random): Float64Array {
    const { width, units, output } = this;
    // Small at both ends, so that the network starts near the base rate and has little noise to unlearn.
    const deviationAt = (at: number): number =>
      at < width * units ? 0.3 / Math.sqrt(width) : Math.sqrt((at < output ? 2 : 0.25) / units);
    return this.weightMask().map((isWeight, at) => isWeight * random.normal() * deviationAt(at));
  }

  addColumns(weights: Float64Array, { columns, values }: Row, first: number, end: number, state: Float64Array): void {
    const { units } = this;
    let at = first;
    // Four columns at a time save three quarters of the state's loads and stores.
    for (; at + 4 <= end; at += 4) {
      const a = columns[at] * units,
        b = columns[at + 1] * units,
        c = columns[at + 2] * units,
        d = columns[at + 3] * units;
      const byA = values[at],
        byB = values[at + 1],
        byC = values[at + 2],
        byD = values[at + 3];
      for (let unit = 0; unit < units; unit++) {
        state[unit] +=
          byA * weights[a + unit] + byB * weights[b + unit] + (byC * weights[c + unit] + byD * weights[d + unit]);
      }
    }
    for (; at < end; at++) addScaled(state, 0, weights, columns[at] * units, values[at], units);
  }

  scoreOf(weights: Float64Array, state: Float64Array): number {
    const { units, biases, activations, output } = this;
    let sums = state;
    for (let layer = 0; layer < biases.length; layer++) {
      const own = activations[layer];
      if (layer > 0) {
        sums = own.fill(0);
        const inputs = activations[layer - 1];
        for (let input = 0; input < units; input++) {
          if (inputs[input] > 0)
            addScaled(own, 0, weights, biases[layer - 1] + (input + 1) * units, inputs[input], units);
        }
      }
      const first = biases[layer];
      for (let unit = 0; unit < units; unit++) {
        const sum = sums[unit] + weights[first + unit];
        own[unit] = (sum + Math.abs(sum)) / 2;
      }
    }
    const last = activations[biases.length - 1];
    let score = weights[output + units];
    for (let unit = 0; unit < units; unit++) score += weights[output + unit] * last[unit];
    return score;
  }

  addGradient(weights: Float64Array, { columns, values, count }: Pass, slope: number, gradient: Float64Array): void {
    const { units, biases, activations, errors, output } = this;
    const last = biases.length - 1;
    gradient[output + units] += slope;
    addScaled(gradient, output, activations[last], 0, slope, units);
    for (let unit = 0; unit < units; unit++) {
      errors[last][unit] = activations[last][unit] > 0 ? slope * weights[output + unit] : 0;
    }
    for (let layer = last; layer > 0; layer--) {
      const error = errors[layer];
      addScaled(gradient, biases[layer], error, 0, 1, units);
      for (let input = 0; input < units; input++) {
        const activation = activations[layer - 1][input];
        const first = biases[layer - 1] + (input + 1) * units;
        let sum = 0;
        if (activation > 0) {
          addScaled(gradient, first, error, 0, activation, units);
          for (let unit = 0; unit < units; unit++) sum += weights[first + unit] * error[unit];
        }
        errors[layer - 1][input] = sum;
      }
    }
    addScaled(gradient, biases[0], errors[0], 0, 1, units);
    for (let unit = 0; unit < units; unit++) {
      const error = errors[0][unit];
      // About half of the units are off, and learn nothing from this row.
      if (error !== 0) for (let at = 0; at < count; at++) gradient[columns[at] * units + unit] += error * values[at];
    }
  }
}

function addScaled(
  to: Float64Array,
  toFirst: number,
  from: Float64Array,
  fromFirst: number,
  factor: number,
  count: number,
): void {
  for (let at = 0; at < count; at++) to[toFirst + at] += factor * from[fromFirst + at];
}

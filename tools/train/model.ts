import { WEIGHT_UNIT } from '../../packages/aztec/src/read/locate/network.js';
import type { Random } from '../scenes/random.js';

/** Adam's usual rates of forgetting. */
const [MOMENTUM, MEMORY] = [0.9, 0.999];
/** Each step draws the weights toward zero by this share of its rate. Small ones carry over better to other pictures. */
const SHRINKAGE = 0.005;

/** One layer's weights, in rows that each end with a bias, and what training keeps for them. */
class Layer {
  readonly weights: Float64Array;
  readonly gradient: Float64Array;
  readonly mean: Float64Array;
  readonly square: Float64Array;
  readonly out: Float64Array;
  /** The loss's slope by each output. */
  readonly slope: Float64Array;

  constructor(
    readonly inputs: number,
    units: number,
    random: Random,
  ) {
    const count = units * (inputs + 1);
    this.weights = Float64Array.from({ length: count }, () => random.normal() / Math.sqrt(inputs));
    [this.gradient, this.mean, this.square] = [0, 1, 2].map(() => new Float64Array(count));
    [this.out, this.slope] = [0, 1].map(() => new Float64Array(units));
  }

  forward(input: Float64Array, isHidden: boolean): Float64Array {
    const { weights, inputs, out } = this;
    for (let unit = 0, at = 0; unit < out.length; unit++) {
      let sum = 0;
      for (let i = 0; i < inputs; i++) sum += weights[at++] * input[i];
      sum += weights[at++];
      out[unit] = isHidden ? Math.max(0, sum) : sum;
    }
    return out;
  }

  backward(input: Float64Array, before: Layer | undefined): void {
    const { weights, gradient, inputs, slope } = this;
    before?.slope.fill(0);
    for (let unit = 0, at = 0; unit < slope.length; unit++, at += inputs + 1) {
      const here = slope[unit];
      if (here === 0) continue;
      for (let i = 0; i < inputs; i++) gradient[at + i] += here * input[i];
      gradient[at + inputs] += here;
      if (before) for (let i = 0; i < inputs; i++) if (input[i] > 0) before.slope[i] += here * weights[at + i];
    }
  }

  step(rate: number): void {
    const { weights, gradient, mean, square } = this;
    for (let i = 0; i < weights.length; i++) {
      mean[i] += (1 - MOMENTUM) * (gradient[i] - mean[i]);
      square[i] += (1 - MEMORY) * (gradient[i] * gradient[i] - square[i]);
      const moved = weights[i] - (rate * mean[i]) / (Math.sqrt(square[i]) + 1e-8);
      weights[i] = Math.sign(moved) * Math.max(0, Math.abs(moved) - rate * SHRINKAGE);
    }
    gradient.fill(0);
  }
}

/** The locator's `Network`, as it is being trained. It learns faster on inputs less their means, and over their spreads. */
export class Model {
  private readonly layers: Layer[];
  private readonly input: Float64Array;

  /** @param units Those of each layer, ending with the outputs. */
  constructor(
    private readonly means: number[],
    private readonly spreads: number[],
    units: number[],
    random: Random,
  ) {
    this.input = new Float64Array(means.length);
    this.layers = units.map((count, i) => new Layer(units[i - 1] ?? means.length, count, random));
  }

  run(inputs: Float32Array): Float64Array {
    const { input, means, spreads, layers } = this;
    for (let i = 0; i < input.length; i++) input[i] = (inputs[i] - means[i]) / spreads[i];
    return layers.reduce((values, layer, i) => layer.forward(values, i < layers.length - 1), input);
  }

  /** Notes how the last run's loss changes with each weight, given how it does with each output. */
  learn(slopes: number[]): void {
    const { layers } = this;
    const last = layers[layers.length - 1].slope;
    for (let i = 0; i < last.length; i++) last[i] = slopes[i];
    for (let i = layers.length - 1; i >= 0; i--)
      layers[i].backward(i > 0 ? layers[i - 1].out : this.input, i > 0 ? layers[i - 1] : undefined);
  }

  step(rate: number): void {
    for (const layer of this.layers) layer.step(rate);
  }

  /** The weights as they are stored, for inputs as they are. */
  toWeights(): number[][][] {
    return this.layers.map(({ weights, inputs, out }, depth) =>
      Array.from(out, (_, unit) => {
        const row = Array.from(
          weights.subarray(unit * (inputs + 1), (unit + 1) * (inputs + 1)),
          (weight) => weight / WEIGHT_UNIT,
        );
        const rounded = row
          .slice(0, inputs)
          .map((weight, i) => Math.round(depth > 0 ? weight : weight / this.spreads[i]));
        const shift = depth > 0 ? 0 : rounded.reduce((sum, weight, i) => sum + weight * this.means[i], 0);
        return [...rounded, Math.round(row[inputs] - shift)].map((weight) => weight || 0);
      }),
    );
  }
}

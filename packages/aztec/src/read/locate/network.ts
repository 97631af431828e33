/** Weights are stored as whole numbers of this unit. */
export const WEIGHT_UNIT = 1 / 64;

/** For each layer, a row for each of its units: the weights of its inputs, and then its bias. */
export type Weights = number[][][];

/** Units are worked out this many at a time, which spares most loads of the inputs. */
const GROUP = 4;

interface Layer {
  /** For each group of units: their weights for each input in turn, and then their biases. */
  weights: Float64Array;
  inputs: number;
  out: Float64Array;
}

function toLayer(rows: Weights[number]): Layer {
  const { length } = rows[0];
  const out = new Float64Array(GROUP * Math.ceil(rows.length / GROUP));
  const weights = new Float64Array(out.length * length);
  rows.forEach((row, unit) => {
    for (let input = 0; input < length; input++)
      weights[(unit - (unit % GROUP)) * length + GROUP * input + (unit % GROUP)] = row[input] * WEIGHT_UNIT;
  });
  return { weights, inputs: length - 1, out };
}

function apply({ weights, inputs, out }: Layer, values: Float64Array): void {
  for (let unit = 0, at = 0; unit < out.length; unit += GROUP, at += GROUP) {
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    for (let i = 0; i < inputs; i++, at += GROUP) {
      const value = values[i];
      a += weights[at] * value;
      b += weights[at + 1] * value;
      c += weights[at + 2] * value;
      d += weights[at + 3] * value;
    }
    out[unit] = a + weights[at];
    out[unit + 1] = b + weights[at + 1];
    out[unit + 2] = c + weights[at + 2];
    out[unit + 3] = d + weights[at + 3];
  }
}

/** A small perceptron, whose hidden units are cut off at zero. */
export class Network {
  private readonly layers: Layer[];

  constructor(weights: Weights) {
    this.layers = weights.map(toLayer);
  }

  /** The outputs, which the next run overwrites. */
  run(input: Float64Array): Float64Array {
    let values = input;
    for (const layer of this.layers) {
      if (values !== input) for (let i = 0; i < values.length; i++) values[i] = (values[i] + Math.abs(values[i])) / 2;
      apply(layer, values);
      values = layer.out;
    }
    return values;
  }
}

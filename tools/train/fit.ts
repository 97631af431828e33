import type { Random } from '../scenes/random.js';
import { Model } from './model.js';
import type { Sample, Samples } from './samples.js';

export interface Shape {
  inputs: number;
  /** Of each layer. The first output is the score, and any others are the module's size and the blur. */
  units: number[];
  rounds: number;
  /** A symbol that scores less than this counts ever less. */
  hopeless: number;
  /** Of this many symbols, the hardest is learnt from. */
  rivals: number;
}

const STEPS_PER_ROUND = 2500;
/** Each step sees this many windows on symbols, and as many others. */
const BATCH = 48;
const RATE = 0.01;
/** The other windows are drawn in proportion to how much they look like symbols, plus this. */
const EASY_SHARE = 0.01;

/** Inputs are divided by this many of their deviations. */
const DEVIATIONS = 3;

const chanceOf = (score: number): number => 1 / (1 + Math.exp(-score));

/** The slope of the loss for a measure, which levels off so that no wild case rules. */
const pullTo = (truth: number | undefined, guess: number): number =>
  truth === undefined ? 0 : 1.5 * Math.tanh(2 * (guess - truth));

function meanOf(values: number[]): number {
  return values.reduce((sum, value) => sum + value) / values.length;
}

function modelFor(samples: Sample[], { inputs, units }: Shape, random: Random): Model {
  const columns = Array.from({ length: inputs }, (_, i) => samples.map((sample) => sample.inputs[i]));
  const means = columns.map(meanOf);
  const spreads = columns.map(
    (values, i) => DEVIATIONS * Math.sqrt(meanOf(values.map((value) => (value - means[i]) ** 2))),
  );
  return new Model(means, spreads, units, random);
}

/** Draws windows that are on no symbol, the more often the worse the model does on them. */
function hardOnes(model: Model, others: Sample[], random: Random): () => Sample {
  let total = 0;
  const ends = Float64Array.from(others, ({ inputs }) => (total += chanceOf(model.run(inputs)[0]) + EASY_SHARE));
  return () => {
    const mark = random.range(0, total);
    let [low, high] = [0, ends.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ends[middle] < mark) low = middle + 1;
      else high = middle;
    }
    return others[low];
  };
}

/** Draws a window of a symbol. One good seed finds it, so half are the best seeds, of the hardest symbols most often. */
function symbolOnes(model: Model, symbols: Sample[][], rivals: number, random: Random): () => Sample {
  const best = symbols.map((windows) =>
    windows
      .map((sample) => ({ sample, score: model.run(sample.inputs)[0] - (sample.isSeed ? 0 : 100) }))
      .reduce((a, b) => (b.score > a.score ? b : a)),
  );
  const sized = symbols.filter(([{ size }]) => size !== undefined);
  return () => {
    if (random.range() < 0.5) return random.pick(random.pick(sized));
    return Array.from({ length: rivals }, () => random.pick(best)).reduce((a, b) => (a.score < b.score ? a : b)).sample;
  };
}

export function fitNetwork({ symbols, others }: Samples, shape: Shape, random: Random): number[][][] {
  const { rounds, hopeless, rivals } = shape;
  const model = modelFor(symbols.flat(), shape, random);
  for (let round = 0; round < rounds; round++) {
    const [drawSymbol, drawOther] = [symbolOnes(model, symbols, rivals, random), hardOnes(model, others, random)];
    for (let step = 0; step < STEPS_PER_ROUND; step++) {
      for (let i = 0; i < BATCH; i++) {
        const { inputs, size, blur } = drawSymbol();
        const out = model.run(inputs);
        model.learn([(chanceOf(out[0]) - 1) * chanceOf(out[0] - hopeless), pullTo(size, out[1]), pullTo(blur, out[2])]);
        model.learn([chanceOf(model.run(drawOther().inputs)[0]), 0, 0]);
      }
      model.step((RATE * (1 + Math.cos((Math.PI * (round + step / STEPS_PER_ROUND)) / rounds))) / 2);
    }
  }
  return model.toWeights();
}

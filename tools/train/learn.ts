import { COARSE_FEATURES } from '../../packages/aztec/src/read/locate/coarse-features.js';
import { ALL_FEATURES } from '../../packages/aztec/src/read/locate/fine-features.js';
import { Network, WEIGHT_UNIT, type Weights } from '../../packages/aztec/src/read/locate/network.js';
import type { Random } from '../scenes/random.js';
import { fitNetwork, type Shape } from './fit.js';
import type { Sample, Samples } from './samples.js';

export interface Learnt {
  coarse: Weights;
  fine: Weights;
}

/** The networks are small, since the coarse one runs on a thousand seeds in a frame. */
const SHAPES: Record<keyof Learnt, Shape> = {
  // Nothing checks that a scene can be read, so the fine network may give some up.
  // The coarse one must keep all that the fine one finds.
  fine: { inputs: ALL_FEATURES, units: [32, 16, 3], rounds: 50, hopeless: -3, rivals: 2 },
  coarse: { inputs: COARSE_FEATURES, units: [16, 1], rounds: 20, hopeless: -20, rivals: 12 },
};

/** The shares of the seeds on no symbol that score over 0 at the coarse network, and at the fine network. */
const PASSING = { coarse: 0.05, fine: 0.0015 };
/** The coarse network learns from the seeds that the fine network gives this score. */
const FOUND = 1;

function scorer(weights: Weights): (sample: Sample) => number {
  const network = new Network(weights);
  const input = new Float64Array(ALL_FEATURES);
  return ({ inputs }) => {
    input.set(inputs);
    return network.run(input)[0];
  };
}

/** Moves the score's bias so that this share of the samples score over 0. */
function calibrate(weights: Weights, samples: Sample[], share: number): Weights {
  const scores = Float64Array.from(samples, scorer(weights)).sort();
  const [row] = weights[weights.length - 1];
  row[row.length - 1] -= Math.round(scores[Math.floor((1 - share) * scores.length)] / WEIGHT_UNIT);
  return weights;
}

/** Trains the fine network on all windows, and then the coarse network to pass it the seeds that it knows for symbols. */
export function learn(samples: Samples, random: Random): Learnt {
  const others = samples.others.filter(({ isSeed }) => isSeed);
  const fine = calibrate(fitNetwork(samples, SHAPES.fine, random), others, PASSING.fine);
  const fineScore = scorer(fine);
  const symbols = samples.symbols
    .map((windows) => windows.filter((sample) => sample.isSeed && fineScore(sample) > FOUND))
    .filter(({ length }) => length > 0);
  return { coarse: calibrate(fitNetwork({ symbols, others }, SHAPES.coarse, random), others, PASSING.coarse), fine };
}

/** The source of the locator's `weights.ts`. */
export function toSource({ coarse, fine }: Learnt): string {
  const table = (name: string, weights: Weights): string => {
    const layers = weights.map((rows) => `  [\n${rows.map((row) => `    [${row.join(', ')}],\n`).join('')}  ],\n`);
    return `// biome-ignore format: one line for each unit\nexport const ${name}: Weights = [\n${layers.join('')}];\n`;
  };
  return [
    "// Written by `npm run train`. docs/locator.md says what it learns from, and credits the photos.\nimport type { Weights } from './network.js';\n",
    table('COARSE_WEIGHTS', coarse),
    table('FINE_WEIGHTS', fine),
  ].join('\n');
}

import type { Random } from '../bench/scenes/random.js';
import { GLANCE_INPUTS } from '../packages/aztec/src/read/locate/glance.js';
import { LOOK_INPUTS } from '../packages/aztec/src/read/locate/look.js';
import { Network, toText, WEIGHT_UNIT } from '../packages/aztec/src/read/locate/network.js';
import { fitNetwork, type Shape } from './fit.js';
import type { Sample, Samples } from './samples.js';

export interface Learnt {
  glance: number[][][];
  look: number[][][];
}

/** Each weight takes about a byte of a user's bundle, and the glance is taken at a thousand seeds in a frame. */
const SHAPES: Record<keyof Learnt, Shape> = {
  // Nothing checks that a scene can be read, so the look may give some up. The glance must keep all that the look finds.
  look: { inputs: LOOK_INPUTS, units: [16, 16, 3], rounds: 30, hopeless: -3, rivals: 2 },
  glance: { inputs: GLANCE_INPUTS, units: [16, 1], rounds: 20, hopeless: -20, rivals: 12 },
};

/** The shares of the seeds on no symbol that score over 0 at the glance, and at the look. */
const PASSING = { glance: 0.05, look: 0.0015 };
/** The glance learns from the seeds that the look gives this score. */
const FOUND = 1;

function scorer(weights: number[][][]): (sample: Sample) => number {
  const network = new Network(toText(weights));
  const input = new Float64Array(LOOK_INPUTS);
  return ({ inputs }) => {
    input.set(inputs);
    return network.run(input)[0];
  };
}

/** Moves the score's bias so that this share of the samples score over 0. */
function calibrate(weights: number[][][], samples: Sample[], share: number): number[][][] {
  const scores = Float64Array.from(samples, scorer(weights)).sort();
  const [row] = weights[weights.length - 1];
  row[row.length - 1] -= Math.round(scores[Math.floor((1 - share) * scores.length)] / WEIGHT_UNIT);
  return weights;
}

/** Trains the look on all windows, and then the glance to pass it the seeds that it knows for symbols. */
export function learn(samples: Samples, random: Random): Learnt {
  const others = samples.others.filter(({ isSeed }) => isSeed);
  const look = calibrate(fitNetwork(samples, SHAPES.look, random), others, PASSING.look);
  const lookAt = scorer(look);
  const symbols = samples.symbols
    .map((windows) => windows.filter((sample) => sample.isSeed && lookAt(sample) > FOUND))
    .filter(({ length }) => length > 0);
  return { glance: calibrate(fitNetwork({ symbols, others }, SHAPES.glance, random), others, PASSING.glance), look };
}

/** A string in printable ASCII. */
function quoted(text: string): string {
  return JSON.stringify(text).replace(/[^ -~]/g, (other) => `\\u${other.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** The source of the locator's `weights.ts`. */
export function toSource({ glance, look }: Learnt): string {
  const table = (name: string, weights: number[][][]): string => {
    const layers = toText(weights).map((rows) => `  [\n${rows.map((row) => `    ${quoted(row)},\n`).join('')}  ],\n`);
    return `// biome-ignore format: one line for each unit\nexport const ${name}: Weights = [\n${layers.join('')}];\n`;
  };
  return [
    "// Written by `npm run train`. docs/locator.md says what it learns from, and credits the photos.\nimport type { Weights } from './network.js';\n",
    table('GLANCE_WEIGHTS', glance),
    table('LOOK_WEIGHTS', look),
  ].join('\n');
}

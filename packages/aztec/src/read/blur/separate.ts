import {
  autocorrelate,
  BLUR_TAPS,
  FILTER_TAPS,
  type Kernel,
  LAG_SIDE,
  lagIndex,
  normalize,
  OFFSETS,
} from '../common/kernel.js';
import { solveNormalEquations } from '../geometry/least-squares.js';
import type { Workspace } from './workspace.js';

/**
 * Tells modules apart under a known blur, by expectation propagation. A linear filter can only undo what the blur has
 * left. But each pass also uses that a module is either inked or blank, and takes the likely neighbours' ink away before
 * it filters again, which recovers patterns that the blur wiped out altogether.
 */

export const PASSES = 3;
/** The share of a pass's change that is kept. */
const DAMPING = 0.75;
const MAX_ECHO = 0.7;
const MIN_DOUBT = 0.02;
/** How many modules' worth of weight the last kernel has when the next is learned. */
const KERNEL_INERTIA = 12;
const TRAINING_MODULES = 900;

const system = /* @__PURE__ */ new Float64Array(FILTER_TAPS * (FILTER_TAPS + 1));
const lags = /* @__PURE__ */ new Float64Array(LAG_SIDE * LAG_SIDE);
const filter = /* @__PURE__ */ new Float64Array(FILTER_TAPS);
const around = /* @__PURE__ */ new Float64Array(BLUR_TAPS + 1);

/** Leaves Wiener's filter for the blur in `filter`, and returns its gain on a module's own ink. */
function designFilter(kernel: Kernel, noiseOverDoubt: number): number {
  const width = FILTER_TAPS + 1;
  for (let i = 0; i < FILTER_TAPS; i++) {
    const [u, v] = OFFSETS[i];
    const share = i === 0 ? 0.5 : 1;
    for (let j = i; j < FILTER_TAPS; j++) {
      const both =
        lags[lagIndex(u - OFFSETS[j][0], v - OFFSETS[j][1])] + lags[lagIndex(u + OFFSETS[j][0], v + OFFSETS[j][1])];
      system[i * width + j] = share * (j === 0 ? 0.5 : 1) * both;
    }
    system[i * width + i] += share * noiseOverDoubt;
    system[i * width + FILTER_TAPS] = i < BLUR_TAPS ? share * kernel[i] : 0;
  }
  solveNormalEquations(system, FILTER_TAPS);
  let gain = 0;
  for (let i = 0; i < FILTER_TAPS; i++) {
    filter[i] = system[i * width + FILTER_TAPS];
    if (i < BLUR_TAPS) gain += (i === 0 ? 1 : 2) * filter[i] * kernel[i];
  }
  return gain;
}

/** Close to the hyperbolic tangent, which is the mean of -1 and 1 by their odds. */
function squash(x: number): number {
  return x > 3 ? 1 : x < -3 ? -1 : (x * (27 + x * x)) / (27 + 9 * x * x);
}

/**
 * Improves `evidence`, `guess` and `prior` at the first `count` active modules, of which the first `seen` have all
 * their neighbours among them or settled.
 * @param noise The variance of what the model leaves unexplained.
 * @param doubt The variance of `prior` around the true modules. The new one is returned.
 */
export function separate(
  workspace: Workspace,
  kernel: Kernel,
  count: number,
  seen: number,
  noise: number,
  doubt: number,
): number {
  const { active, observed, known, evidence, guess, prior, filtered, misfit } = workspace;
  let variance = doubt;
  autocorrelate(kernel, lags);
  for (let pass = 0; pass < PASSES; pass++) {
    workspace.convolve(prior, kernel, seen);
    for (let i = 0; i < count; i++) misfit[active[i]] = i < seen ? observed[active[i]] - filtered[active[i]] : 0;
    const gain = designFilter(kernel, noise / variance);
    workspace.convolve(misfit, filter, count);
    const spread = variance * (1 / gain - 1);
    let unsure = 0;
    for (let i = 0; i < count; i++) {
      const at = active[i];
      evidence[at] = prior[at] + filtered[at] / gain;
      guess[at] = known[at] || squash(evidence[at] / spread);
      if (i < seen) unsure += 1 - guess[at] * guess[at];
    }
    // What a module's own evidence added to its guess is taken out again, or the next pass would count it twice.
    const echo = Math.min(MAX_ECHO, unsure / seen / spread);
    for (let i = 0; i < count; i++) {
      const at = active[i];
      const next = known[at] || (i < seen ? (guess[at] - echo * evidence[at]) / (1 - echo) : guess[at]);
      prior[at] += DAMPING * (next - prior[at]);
    }
    variance += DAMPING * (Math.max(MIN_DOUBT, unsure / seen / (1 - echo)) - variance);
  }
  return variance;
}

/** The kernel that best turns the guesses into the observed levels, at the first `count` active modules. */
export function learnKernel({ active, steps, observed, guess }: Workspace, last: Kernel, count: number): Kernel {
  const width = BLUR_TAPS + 1;
  system.fill(0);
  for (let i = 0; i < count; i += Math.ceil(count / TRAINING_MODULES)) {
    const at = active[i];
    around[0] = guess[at];
    for (let k = 1; k < BLUR_TAPS; k++) around[k] = guess[at + steps[k]] + guess[at - steps[k]];
    around[BLUR_TAPS] = observed[at];
    for (let j = 0; j < BLUR_TAPS; j++) for (let k = j; k < width; k++) system[j * width + k] += around[j] * around[k];
  }
  for (let k = 0; k < BLUR_TAPS; k++) {
    system[k * width + k] += KERNEL_INERTIA;
    system[k * width + BLUR_TAPS] += KERNEL_INERTIA * last[k];
  }
  solveNormalEquations(system, BLUR_TAPS);
  // No blur takes light away.
  return normalize(last.map((_, k) => Math.max(0, system[k * width + BLUR_TAPS])));
}

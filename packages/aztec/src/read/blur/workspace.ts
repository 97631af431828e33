import { FILTER_TAPS, OFFSETS } from '../common/kernel.js';
import { lazily } from '../common/scratch.js';

/** The arrays that the blur model works in. They have one fixed layout, so that a growing area keeps what it has. */

/** Room for the largest symbol, a cell beyond it, and a filter's reach beyond that. */
export const STRIDE = 173;
export const CENTRE = (STRIDE * STRIDE) >> 1;

export interface Workspace {
  /** The grey level at each module, with ink high, and how it changes per module along u and v. */
  level: Float32Array;
  slopeU: Float32Array;
  slopeV: Float32Array;
  /** The level without the light: what the blur makes of modules of -1 and 1. */
  observed: Float32Array;
  /** -1 or 1 for a module that every symbol has, and otherwise 0. */
  known: Float32Array;
  /** What the levels say of each module, around -1 or 1, and the mean of its two values by their odds. */
  evidence: Float32Array;
  guess: Float32Array;
  /** The guess as the next pass starts from it. */
  prior: Float32Array;
  /** The guess, with each trusted module wholly inked or blank. */
  decided: Float32Array;
  /** The result of the latest `convolve`. */
  filtered: Float32Array;
  misfit: Float32Array;
  /** The modules being worked on. */
  active: Int32Array;
  steps: Int32Array;
}

export const workspace: () => Workspace = /* @__PURE__ */ lazily(() => {
  const field = (): Float32Array => new Float32Array(STRIDE * STRIDE);
  return {
    level: field(),
    slopeU: field(),
    slopeV: field(),
    observed: field(),
    known: field(),
    evidence: field(),
    guess: field(),
    prior: field(),
    decided: field(),
    filtered: field(),
    misfit: field(),
    active: new Int32Array(STRIDE * STRIDE),
    steps: Int32Array.from({ length: FILTER_TAPS }, (_, i) => OFFSETS[i][1] * STRIDE + OFFSETS[i][0]),
  };
});

/** Leaves in `filtered` what the taps make of `values`, at the first `count` active modules. */
export function convolve(values: Float32Array, taps: Float64Array, count: number): void {
  const { active, steps, filtered } = workspace();
  const { length } = taps;
  for (let i = 0; i < count; i++) {
    const at = active[i];
    let sum = taps[0] * values[at];
    for (let k = 1; k < length; k++) sum += taps[k] * (values[(at + steps[k]) | 0] + values[(at - steps[k]) | 0]);
    filtered[at] = sum;
  }
}

import { OFFSETS } from '../common/kernel.js';

/** A filter reaches this many modules past those that are worked on. */
const FILTER_REACH = 3;

/**
 * The arrays in which the blur of one symbol is modelled, each with a value for every module of a square around its
 * eye. They start at 0, so a module that the work never reaches says nothing.
 */
export class Workspace {
  /** The grey level at each module, with ink high, and how it changes per module along u and v. */
  readonly level: Float32Array;
  readonly slopeU: Float32Array;
  readonly slopeV: Float32Array;
  /** The level without the light: what the blur makes of modules of -1 and 1. */
  readonly observed: Float32Array;
  /** -1 or 1 for a module that every symbol has, and otherwise 0. */
  readonly known: Float32Array;
  /** What the levels say of each module, around -1 or 1, and the mean of its two values by their odds. */
  readonly evidence: Float32Array;
  readonly guess: Float32Array;
  /** The guess as the next pass starts from it. */
  readonly prior: Float32Array;
  /** The result of the latest `convolve`. */
  readonly filtered: Float32Array;
  readonly misfit: Float32Array;
  /** The indices of the modules being worked on. */
  readonly active: Int32Array;
  /** How far the index moves for each of a kernel's offsets. */
  readonly steps: Int32Array;
  private readonly side: number;

  /** @param reach The modules within this many of the eye may be worked on. */
  constructor(reach: number) {
    this.side = 2 * (reach + FILTER_REACH) + 1;
    const field = (): Float32Array => new Float32Array(this.side ** 2);
    [this.level, this.slopeU, this.slopeV, this.observed, this.known] = Array.from({ length: 5 }, field);
    [this.evidence, this.guess, this.prior, this.filtered, this.misfit] = Array.from({ length: 5 }, field);
    this.active = new Int32Array(this.side ** 2);
    this.steps = Int32Array.from(OFFSETS, ([u, v]) => v * this.side + u);
  }

  index(u: number, v: number): number {
    return ((this.side * this.side) >> 1) + v * this.side + u;
  }

  /** Leaves in `filtered` what the taps make of `values`, at the first `count` active modules. */
  convolve(values: Float32Array, taps: Float64Array, count: number): void {
    const { active, steps, filtered } = this;
    const { length } = taps;
    for (let i = 0; i < count; i++) {
      const at = active[i];
      let sum = taps[0] * values[at];
      for (let k = 1; k < length; k++) sum += taps[k] * (values[(at + steps[k]) | 0] + values[(at - steps[k]) | 0]);
      filtered[at] = sum;
    }
  }
}

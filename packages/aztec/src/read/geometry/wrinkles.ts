import type { Nodes } from './nodes.js';

/** Paper stays alike over about this many modules. */
const WRINKLE_WIDTH = 7;
/** Each fit starts from the last, so a few steps are enough. */
const STEPS = 10;

/**
 * Smooth wrinkles along one axis, fitted as a Gaussian process. Unlike an average of the nearest measurements, that
 * carries their slope and their curve a few modules on.
 */
export class Wrinkles {
  /** The shift at each node. */
  readonly shifts: Float64Array;
  /** The strength of the bump at each node, of which `shifts` is the sum. */
  private readonly bumps: Float64Array;
  /** The solver's working space. */
  private readonly fields: Float64Array[];
  private readonly window: number[];

  /** @param size Their usual size in modules. */
  constructor(
    private readonly nodes: Nodes,
    size: number,
  ) {
    [this.shifts, this.bumps, ...this.fields] = Array.from({ length: 5 }, () => nodes.field());
    const width = WRINKLE_WIDTH / nodes.spacing;
    this.window = Array.from({ length: Math.ceil(3 * width) + 1 }, (_, i) => size * Math.exp(-0.5 * (i / width) ** 2));
  }

  /** Solves by conjugate gradients, with each node's weight as its preconditioner. */
  fit(wanted: Float64Array, weights: Float64Array, within: number): void {
    const { nodes, shifts, window, bumps } = this;
    const [misfit, direction, response] = this.fields;
    const first = nodes.index(-within, -within);
    const end = nodes.index(within, within) + 1;
    nodes.gather(bumps, window, within, shifts);
    let last = Infinity;
    for (let i = first; i < end; i++) misfit[i] = weights[i] && wanted[i] - shifts[i] - bumps[i] / weights[i];
    for (let step = 0; step < STEPS; step++) {
      let error = 1e-12;
      let curvature = 1e-12;
      for (let i = first; i < end; i++) error += weights[i] * misfit[i] * misfit[i];
      for (let i = first; i < end; i++) direction[i] = weights[i] * misfit[i] + (error / last) * direction[i];
      last = error;
      nodes.gather(direction, window, within, response);
      for (let i = first; i < end; i++)
        if (weights[i]) curvature += direction[i] * (response[i] + direction[i] / weights[i]);
      for (let i = first, length = error / curvature; i < end; i++) {
        bumps[i] += length * direction[i];
        shifts[i] += length * response[i];
        if (weights[i]) misfit[i] -= length * (response[i] + direction[i] / weights[i]);
      }
    }
  }
}

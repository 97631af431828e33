import { Plane } from '../pixels/plane.js';
import { DENSITY, type Patch } from './patch.js';

/** A cell is the mean of about this many frames at most, so that what has changed is forgotten in time. */
const MEMORY = 16;
/** A cell with this weight has been seen. */
export const SEEN = 0.5;

/** The weighted mean of the frames so far, which shows each part of a symbol as its best frames did. */
export class Stack {
  frames = 1;

  /** @param mean The first frame's patch, which the stack takes over. */
  constructor(readonly mean: Patch) {}

  /** The correlation of a patch with the stack, over the cells that both have seen. */
  likeness({ cells, weights }: Patch): number {
    const { mean } = this;
    let count = 1e-3;
    let a = 0;
    let b = 0;
    let aa = 1e-3;
    let bb = 1e-3;
    let ab = 0;
    for (let i = 1; i < cells.length; i++) {
      if (Math.min(weights[i], weights[i - 1], mean.weights[i], mean.weights[i - 1]) < SEEN) continue;
      // Differences leave out the light, and the dark square on light paper that all tickets are.
      const own = mean.cells[i] - mean.cells[i - 1];
      const other = cells[i] - cells[i - 1];
      count++;
      a += own;
      b += other;
      aa += own * own;
      bb += other * other;
      ab += own * other;
    }
    return (ab - (a * b) / count) / Math.sqrt((aa - (a * a) / count) * (bb - (b * b) / count));
  }

  add({ side, samples, cells, weights }: Patch): void {
    const { mean } = this;
    for (let cell = 0; cell < cells.length; cell++) {
      const share = weights[cell] / (mean.weights[cell] + weights[cell]);
      mean.weights[cell] = Math.min(MEMORY, mean.weights[cell] + weights[cell]);
      mean.cells[cell] += share * (cells[cell] - mean.cells[cell]);
      const first = DENSITY * (Math.floor(cell / side) * DENSITY * side + (cell % side));
      for (let row = 0; row < DENSITY; row++) {
        for (let at = first + row * DENSITY * side, end = at + DENSITY; at < end; at++)
          mean.samples[at] += share * (samples[at] - mean.samples[at]);
      }
    }
    this.frames++;
  }
}

/** A patch as a picture that the reader can read like any other. The patch's middle is that of the picture. */
export function toPlane({ side, samples }: Patch): Plane {
  const pixels = new Uint8ClampedArray(samples.length);
  for (let i = 0; i < samples.length; i++) pixels[i] = 48 + 160 * samples[i];
  return new Plane(new Uint8Array(pixels.buffer), DENSITY * side, DENSITY * side, 1, { left: 0, top: 0 });
}

import type { Plane } from '../pixels/plane.js';

/**
 * Measures how far the module lattice is from where it is thought to be, in a patch of a few modules.
 *
 * Every edge in a symbol lies between two modules, whatever the data. So along a row of modules the squared gradient
 * has a component with a period of one module, whose phase is the offset, modulo a whole module.
 */

/** A patch has 5 lines along each axis, each crossing 4 module boundaries at 4 samples per module. */
export const PATCH_RADIUS = 2;
const LINES = 2 * PATCH_RADIUS + 1;
const LINE_SAMPLES = 8 * PATCH_RADIUS + 2;
export const PATCH_COST = 2 * LINES * LINE_SAMPLES + 60;
/** A patch with this share of the usual gradient energy counts half: it is mostly blank, or stained. */
const FAINT_ENERGY = 0.08;
/** How much of the running averages each patch replaces. */
const ADAPTATION = 0.04;

const points = /* @__PURE__ */ new Float64Array(4 * LINES * LINE_SAMPLES);
const levels = /* @__PURE__ */ new Float32Array(2 * LINES * LINE_SAMPLES);

/** Numbers pass through fields, which costs no allocation. They start at 0.5 so that the engine stores them as doubles. */
export class EdgeLock {
  /** Set before `measure`: the patch's centre in pixels, and the steps of one module along u and along v. */
  x = 0.5;
  y = 0.5;
  xu = 0.5;
  yu = 0.5;
  xv = 0.5;
  yv = 0.5;
  /** Set by `measure`: the offsets in modules, from -0.5 to 0.5, and their weights, about 1 for a usual patch. */
  shiftU = 0.5;
  shiftV = 0.5;
  weightU = 0.5;
  weightV = 0.5;
  /** Set by `measure`: how much of the edges' energy lies between modules, from -1 to 1. */
  alignment = 0.5;

  private patches = 0;
  private usualEnergy = 0.5;
  private usualCoherence = 0.5;
  /** For each axis, the phase by which ink spread delays rising edges and advances falling ones, as a vector. */
  private readonly spread = new Float64Array(4);

  constructor(private readonly plane: Plane) {}

  /** For a lock that has no patch to learn from. */
  assumeEvenInk(): void {
    this.spread.set([1, 0, 1, 0]);
  }

  /** @param aligned The patch is known to be in place, so any offset between its edges is ink spread. */
  measure(aligned: boolean): void {
    const { x, y, xu, yu, xv, yv } = this;
    let at = 0;
    for (let axis = 0; axis < 2; axis++) {
      const stepX = (axis === 0 ? xu : xv) / 4;
      const stepY = (axis === 0 ? yu : yv) / 4;
      for (let line = -PATCH_RADIUS; line <= PATCH_RADIUS; line++) {
        let pointX = x + line * (axis === 0 ? xv : xu) - (4 * PATCH_RADIUS + 1) * stepX;
        let pointY = y + line * (axis === 0 ? yv : yu) - (4 * PATCH_RADIUS + 1) * stepY;
        for (const end = at + 2 * LINE_SAMPLES; at < end; at += 2, pointX += stepX, pointY += stepY) {
          points[at] = pointX;
          points[at + 1] = pointY;
        }
      }
    }
    this.plane.sample(points, at >> 1, levels);
    this.measureAxis(0, aligned);
    this.measureAxis(1, aligned);
  }

  private measureAxis(axis: number, aligned: boolean): void {
    // Sums of the squared gradient and of the same with its sign, each with its phase, which is 0 between modules.
    let energy = 0;
    let evenRe = 0;
    let evenIm = 0;
    let oddRe = 0;
    let oddIm = 0;
    for (let line = axis * LINES; line < (axis + 1) * LINES; line++) {
      for (let at = line * LINE_SAMPLES, end = at + LINE_SAMPLES - 2; at < end; at += 4) {
        const centre = levels[at + 2] - levels[at];
        const early = levels[at + 3] - levels[at + 1];
        const between = levels[at + 4] - levels[at + 2];
        const late = levels[at + 5] - levels[at + 3];
        energy += centre * centre + early * early + between * between + late * late;
        evenRe += between * between - centre * centre;
        evenIm += late * late - early * early;
        oddRe += between * Math.abs(between) - centre * Math.abs(centre);
        oddIm += late * Math.abs(late) - early * Math.abs(early);
      }
    }

    const { spread } = this;
    const rate = Math.max(ADAPTATION, 1 / ++this.patches);
    this.usualEnergy += (energy - this.usualEnergy) * rate;
    const norm = 1 / (energy + FAINT_ENERGY * this.usualEnergy + 1e-3);
    if (aligned) {
      spread[2 * axis] += evenRe * norm;
      spread[2 * axis + 1] += oddIm * norm;
    }
    // Turn the rising edges back by the spread and the falling ones forward, and add them up.
    const strength = Math.sqrt(spread[2 * axis] ** 2 + spread[2 * axis + 1] ** 2) + 1e-9;
    const cos = spread[2 * axis] / strength;
    const sin = spread[2 * axis + 1] / strength;
    const re = (evenRe * cos + oddIm * sin) * norm;
    const im = (evenIm * cos - oddRe * sin) * norm;
    const coherence = Math.sqrt(re * re + im * im) + 1e-9;
    this.usualCoherence += (coherence - this.usualCoherence) * rate;
    if (!aligned) {
      const trust = (norm * Math.max(0, re)) / (coherence * coherence);
      spread[2 * axis] += (evenRe * re + evenIm * im) * trust - ADAPTATION * spread[2 * axis];
      spread[2 * axis + 1] += (oddIm * re - oddRe * im) * trust - ADAPTATION * spread[2 * axis + 1];
    }

    const shift = Math.atan2(im, re) / (2 * Math.PI);
    // An offset near half a module could be either way, and is more often noise.
    const weight = Math.min(1.5, coherence / this.usualCoherence) ** 2 * (1 - 4 * shift * shift) ** 2;
    if (axis === 0) {
      this.alignment = re;
      this.shiftU = shift;
      this.weightU = weight;
    } else {
      this.alignment = Math.min(this.alignment, re);
      this.shiftV = shift;
      this.weightV = weight;
    }
  }
}

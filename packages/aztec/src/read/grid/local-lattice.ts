import { lazily } from '../common/scratch.js';
import type { Plane } from '../pixels/plane.js';

/**
 * Measures the lattice in a patch of a few modules, as `EdgeLock` does, but also its pitch and its slant. That follows
 * paper whose scale jumps at a crease, or shrinks toward the side of a wristband.
 */

/** A module's centre in pixels, and the steps of one module along u and along v. */
export interface Basis {
  x: number;
  y: number;
  xu: number;
  yu: number;
  xv: number;
  yv: number;
}

export interface MeasuredBasis extends Basis {
  /** How well the edges fit it, up to about 1. */
  quality: number;
}

/** Along one axis, the coordinate is `phase` at the centre, and grows by `rate` per step along it and `slant` across. */
interface Wave {
  phase: number;
  rate: number;
  slant: number;
  quality: number;
}

const LINES = 5;
/** Gradients on each line, a quarter of a module apart. */
const SPOTS = 19;
const SAMPLES = SPOTS + 2;
const RATES = 9;
const RATE_RATIO = 1.12;
const SLANTS = 7;
const SLANT_STEP = 0.11;
/** A patch with this share of the usual gradient energy counts half. */
const FAINT_ENERGY = 0.15;
/** Edges are not points, so each step to a finer wave catches this much less of them. */
const FINENESS = 0.03;
/** What a wave's strength loses per squared step from the predicted one, and per squared module that it fails to join. */
const CHANGE_PRICE = 0.015;
const SURPRISE_PRICE = 3;
/** A poorer wave changes the prediction only in part. */
const TRUSTED_QUALITY = 0.3;
export const BASIS_COST = 900;

const points = /* @__PURE__ */ new Float64Array(4 * LINES * SAMPLES);
const levels = /* @__PURE__ */ new Float32Array(2 * LINES * SAMPLES);
const edges = /* @__PURE__ */ new Float64Array(LINES * SPOTS);
const lineRe = /* @__PURE__ */ new Float64Array(LINES);
const lineIm = /* @__PURE__ */ new Float64Array(LINES);

const slantAt = (step: number): number => SLANT_STEP * (step - (SLANTS >> 1));

const tables = /* @__PURE__ */ lazily(() => {
  const rates = Float64Array.from({ length: RATES }, (_, step) => RATE_RATIO ** (step - (RATES >> 1)));
  const spot = (i: number): number => ((i % SPOTS) - (SPOTS >> 1)) / 4;
  const line = (i: number): number => (i % LINES) - (LINES >> 1);
  const waves = (length: number, turns: (i: number) => number): Float64Array[] =>
    [Math.cos, Math.sin].map((wave) => Float64Array.from({ length }, (_, i) => wave(-2 * Math.PI * turns(i))));
  return {
    rates,
    window: Float64Array.from(edges, (_, i) => Math.cos(spot(i) * 0.6) * Math.cos(line(Math.floor(i / SPOTS)) * 0.5)),
    along: waves(RATES * SPOTS, (i) => rates[Math.floor(i / SPOTS)] * spot(i)),
    across: waves(SLANTS * LINES, (i) => slantAt(Math.floor(i / LINES)) * line(i)),
  };
});

function samplePatch(plane: Plane, { x, y, xu, yu, xv, yv }: Basis): void {
  let at = 0;
  for (let axis = 0; axis < 2; axis++) {
    for (let line = -(LINES >> 1); line <= LINES >> 1; line++) {
      for (let i = -(SAMPLES >> 1); i <= SAMPLES >> 1; i++) {
        const u = axis === 0 ? i / 4 : line;
        const v = axis === 0 ? line : i / 4;
        points[at++] = x + u * xu + v * xv;
        points[at++] = y + u * yu + v * yv;
      }
    }
  }
  plane.sample(points, at >> 1, levels);
}

/** Leaves the squared gradients along an axis in `edges`, tapered and without their mean, and returns their sum. */
function takeEdges(axis: number): number {
  const { window } = tables();
  let total = 0;
  let weight = 0;
  for (let line = 0, to = 0; line < LINES; line++) {
    for (let at = (axis * LINES + line) * SAMPLES, end = at + SPOTS; at < end; at++, to++) {
      edges[to] = (levels[at + 2] - levels[at]) ** 2 * window[to];
      total += edges[to];
      weight += window[to];
    }
  }
  for (let i = 0; i < edges.length; i++) edges[i] -= (total / weight) * window[i];
  return total;
}

/** Follows one symbol's lattice, and learns its contrast on the way. */
export class LatticeProbe {
  private usualEnergy = 0;
  private probes = 0;

  constructor(private readonly plane: Plane) {}

  /**
   * The basis that the edges show near a predicted one.
   * @param du How many modules the prediction was carried along u from where the lattice is known, and `dv` along v.
   */
  measure(basis: Basis, du: number, dv: number): MeasuredBasis {
    samplePatch(this.plane, basis);
    const u = this.bestWave(0, du, dv);
    const v = this.bestWave(1, dv, du);
    const norm = 1 / (u.rate * v.rate - u.slant * v.slant);
    const xu = (basis.xu * v.rate - basis.xv * v.slant) * norm;
    const yu = (basis.yu * v.rate - basis.yv * v.slant) * norm;
    const xv = (basis.xv * u.rate - basis.xu * u.slant) * norm;
    const yv = (basis.yv * u.rate - basis.yu * u.slant) * norm;
    const x = basis.x - u.phase * xu - v.phase * xv;
    const y = basis.y - u.phase * yu - v.phase * yv;
    return { x, y, xu, yu, xv, yv, quality: Math.sqrt(u.quality * v.quality) };
  }

  /** The wave that best fits the edges, with a preference for small changes and for one that joins what is known. */
  private bestWave(axis: number, along: number, across: number): Wave {
    const {
      rates,
      along: [alongCos, alongSin],
      across: [acrossCos, acrossSin],
    } = tables();
    const energy = takeEdges(axis);
    this.usualEnergy += (energy - this.usualEnergy) * Math.max(0.03, 1 / ++this.probes);
    const norm = 1 / (energy + FAINT_ENERGY * this.usualEnergy + 1e-3);
    const best: Wave = { phase: 0, rate: 1, slant: 0, quality: 0 };
    for (let r = 0; r < RATES; r++) {
      for (let line = 0; line < LINES; line++) {
        let re = 0;
        let im = 0;
        for (let i = 0; i < SPOTS; i++) {
          re += edges[line * SPOTS + i] * alongCos[r * SPOTS + i];
          im += edges[line * SPOTS + i] * alongSin[r * SPOTS + i];
        }
        lineRe[line] = re;
        lineIm[line] = im;
      }
      for (let s = 0; s < SLANTS; s++) {
        let re = 0;
        let im = 0;
        for (let line = 0, at = s * LINES; line < LINES; line++, at++) {
          re += lineRe[line] * acrossCos[at] - lineIm[line] * acrossSin[at];
          im += lineRe[line] * acrossSin[at] + lineIm[line] * acrossCos[at];
        }
        const change = (r - (RATES >> 1)) ** 2 + (s - (SLANTS >> 1)) ** 2;
        const strength =
          (Math.sqrt(re * re + im * im) * norm * (1 + FINENESS * (r - (RATES >> 1)))) / (1 + CHANGE_PRICE * change);
        if (strength <= best.quality) continue;
        const rate = rates[r];
        const slant = slantAt(s);
        // If the lattice changed evenly on the way here, the prediction is off by half of what the change makes of it.
        const expected = ((rate - 1) * along + slant * across) / 2;
        const turns = Math.atan2(-im, -re) / (2 * Math.PI) - expected;
        const surprise = turns - Math.round(turns);
        const quality = strength * (1 - SURPRISE_PRICE * surprise * surprise);
        if (quality > best.quality) Object.assign(best, { phase: expected + surprise, rate, slant, quality });
      }
    }
    const trust = Math.min(1, best.quality / TRUSTED_QUALITY);
    return {
      ...best,
      phase: trust * best.phase,
      rate: 1 + trust * (best.rate - 1),
      slant: trust * best.slant,
    };
  }
}

import { GRID_PITCH, modeRadius } from '../../symbol/layout.js';
import type { Budget } from '../common/budget.js';
import type { ModuleGrid } from '../grid/modules.js';
import { readModeExactly } from '../mode/message.js';
import { CORE_RADIUS, CORE_SIDE, ringOf } from '../mode/ring.js';
import { summedArea, sumWithin } from '../pixels/summed-area.js';

/**
 * Finds the centre among the modules of a symbol whose eye is hidden. Nothing there contradicts the rings, and it has
 * a mode message around it, or else the best fit to what is left of the rings and the reference grid.
 */

/** A module that contradicts the pattern outweighs this many that agree. Random modules then score -1 each. */
const CONTRADICTION = 3;
const MIN_FIT = { compact: 16, full: 26 };
/** Rings that fit worse than this are not made up for by what lies around them. */
const HOPELESS = -8;
/** A mode message is sought only where its modules are this certain on average. */
const MIN_MODE_CERTAINTY = 0.5;
/** A pattern that repeats fits in more places than this. */
const MAX_CENTRES = 50;

interface Centre {
  u: number;
  v: number;
  compact: boolean;
  inverted: boolean;
}

/**
 * The lines of the reference grid go on from a full-range eye, and alternate as its rings do. This gives the sums of
 * their modules around (u, v): with the signs that they should have, and without any.
 */
function referenceGridAt({ side, ink }: ModuleGrid, u: number, v: number): [number, number] {
  const half = side >> 1;
  const inkAt = (x: number, y: number): number =>
    Math.abs(x) <= half && Math.abs(y) <= half ? ink[(half + y) * side + half + x] : 0;
  let agreement = 0;
  let certainty = 0;
  for (let along = modeRadius(false); along <= GRID_PITCH; along++) {
    for (const seen of [inkAt(u - along, v), inkAt(u + along, v), inkAt(u, v - along), inkAt(u, v + along)]) {
      agreement += along & 1 ? -seen : seen;
      certainty += Math.abs(seen);
    }
  }
  return [agreement, certainty];
}

/** How well a pattern fits in the colours that fit better, from the modules' sum with its signs and without any. */
function fitOf(agreement: number, certainty: number): number {
  return ((CONTRADICTION + 1) * Math.abs(agreement) - (CONTRADICTION - 1) * certainty) / 2;
}

/**
 * The mode message's ring around the module (u, v) of a grid, as a core whose other modules are 0. It is thresholded
 * by itself, since its marks have both colours, so whatever hides the eye has no part in it.
 */
function modeRingAt({ side, levels }: ModuleGrid, u: number, v: number, compact: boolean): Float32Array {
  const corner = ((side * side) >> 1) + (v - CORE_RADIUS) * side + u - CORE_RADIUS;
  const places = [...ringOf(compact).places[0]];
  const ring = places.map((place) => levels[corner + Math.floor(place / CORE_SIDE) * side + (place % CORE_SIDE)]);
  const [light, dark] = [Math.min(...ring), Math.max(...ring)];
  const core = new Float32Array(CORE_SIDE * CORE_SIDE);
  for (const [i, place] of places.entries()) core[place] = (2 * ring[i] - light - dark) / Math.max(1, dark - light);
  return core;
}

/** The centre at a place that has a mode message around it, in either polarity, or null. */
function centreByMode(grid: ModuleGrid, u: number, v: number, compact: boolean): Centre | null {
  const core = modeRingAt(grid, u, v, compact);
  const negative = core.map((ink) => -ink);
  const readable = [core, negative].find((modules) => readModeExactly(modules, compact));
  return readable ? { u, v, compact, inverted: readable === negative } : null;
}

/** The likeliest centre, in modules from the grid's middle, or null if no place fits or too many do. */
export function findCentre(grid: ModuleGrid, budget: Budget): Centre | null {
  const { side, ink } = grid;
  const inks = summedArea(side, (at) => ink[at]);
  const certainties = summedArea(side, (at) => Math.abs(ink[at]));
  let best: Centre | null = null;
  let bestMargin = 0;
  let centres = 0;
  budget.spend(10 * side * side);
  for (const compact of [false, true]) {
    const rings = modeRadius(compact) - 1;
    const reach = (side >> 1) - rings - 2;
    for (let v = -reach; v <= reach; v++) {
      for (let u = -reach, at = ((side * side) >> 1) + v * side + u; u <= reach; u++, at++) {
        // Each ring is a square less the one inside it, and the rings alternate.
        let agreement = sumWithin(inks, side, at, rings) + ink[at];
        for (let ring = 1; ring < rings; ring++) agreement += (ring & 1 ? -2 : 2) * sumWithin(inks, side, at, ring);
        const certainty = sumWithin(certainties, side, at, rings) - Math.abs(ink[at]);
        if (fitOf(agreement, certainty) < HOPELESS) continue;
        const modeCertainty = sumWithin(certainties, side, at, rings + 1) - sumWithin(certainties, side, at, rings);
        const byMode = modeCertainty >= MIN_MODE_CERTAINTY * 8 * (rings + 1) && centreByMode(grid, u, v, compact);
        if (byMode) return byMode;
        const [moreAgreement, moreCertainty] = compact ? [0, 0] : referenceGridAt(grid, u, v);
        agreement += moreAgreement;
        const margin = fitOf(agreement, certainty + moreCertainty) - (compact ? MIN_FIT.compact : MIN_FIT.full);
        centres += Number(margin > 0);
        if (margin > bestMargin) [best, bestMargin] = [{ u, v, compact, inverted: agreement < 0 }, margin];
      }
    }
  }
  return centres > MAX_CENTRES ? null : best;
}

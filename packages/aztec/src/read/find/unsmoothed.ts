import type { Candidate } from '../common/candidate.js';
import { uprightEye } from '../eye/fit-eye.js';
import { MAX_SMALL_MODULE } from '../locate/region.js';
import type { Plane } from '../pixels/plane.js';
import type { Finder } from './finder.js';

/**
 * Finds upright eyes that were scaled without smoothing to under 2 pixels per module. One ring may then be twice as wide
 * as the next, so no lattice fits them, but every edge is a full step from one pixel to the next.
 */

const MIN_STEP = 120;
const MAX_RUN = 2;
/** The rings that are checked, around the centre module. */
const RINGS = 4;
const PIXEL_COST = 0.5;

/** How far from a pixel each ring begins, in one direction, or null if they are not all there. */
function ringsFrom(plane: Plane, at: number, step: number): number[] | null {
  const starts = [0];
  for (let i = 1; i - starts[starts.length - 1] <= MAX_RUN; i++) {
    if (Math.abs(plane.level(at + i * step) - plane.level(at + (i - 1) * step)) < MIN_STEP) continue;
    if (starts.push(i) > RINGS) return starts;
  }
  return null;
}

function eyeAt(plane: Plane, x: number, y: number): Candidate | null {
  const at = y * plane.stride + x;
  const right = ringsFrom(plane, at, 1);
  const left = right && ringsFrom(plane, at, -1);
  const down = left && ringsFrom(plane, at, plane.stride);
  const up = down && ringsFrom(plane, at, -plane.stride);
  if (!right || !left || !down || !up) return null;
  for (let v = -RINGS; v <= RINGS; v++) {
    for (let u = -RINGS; u <= RINGS; u++) {
      const module = at + (v < 0 ? -up[-v] : down[v]) * plane.stride + (u < 0 ? -left[-u] : right[u]);
      const differs = Math.abs(plane.level(module) - plane.level(at)) >= MIN_STEP;
      if (differs !== (Math.max(Math.abs(u), Math.abs(v)) % 2 === 1)) return null;
    }
  }
  const width = (left[RINGS] + right[RINGS] - 1) / (2 * RINGS - 1);
  const height = (up[RINGS] + down[RINGS] - 1) / (2 * RINGS - 1);
  return {
    x: plane.left + x + (1 + right[1] - left[1]) / 2,
    y: plane.top + y + (1 + down[1] - up[1]) / 2,
    moduleSize: Math.sqrt(width * height),
    upright: { width, height, inverted: plane.level(at) > plane.level(at + right[1]) },
    score: 1,
  };
}

export const unsmoothedEyes: Finder = {
  *find({ plane, region, budget }) {
    const { left, top, width, height } = plane.boxOf(region);
    if (region.moduleSize > MAX_SMALL_MODULE || !budget.pay(PIXEL_COST * width * height)) return;
    const reach = RINGS * MAX_RUN;
    for (let y = Math.max(top, reach); y < Math.min(top + height, plane.height - reach); y++) {
      for (let x = Math.max(left, reach); x < Math.min(left + width, plane.width - reach); x++) {
        const candidate = eyeAt(plane, x, y);
        if (candidate) yield [candidate, plane];
      }
    }
  },
  fit: (_, candidate) => uprightEye(candidate),
};

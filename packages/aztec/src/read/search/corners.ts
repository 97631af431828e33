import type { BitMatrix } from '@aztec-code/core';
import { type Corners, Perspective, PerspectiveFit, type Point } from '../geometry/perspective.js';
import type { Plane } from '../pixels/plane.js';
import { locate, type Placement } from './detection.js';

/**
 * A mesh need only be right to half a module for its symbol to be read. Once the modules are known, the edges between
 * them place the corners far better.
 */

/** The corners' directions from the centre, clockwise from the top left. */
const DIRECTIONS = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];
/** Up to this many edges are taken from a square of this many modules, with this many samples across each. */
const EDGES = 3;
const SQUARE = 4;
const SAMPLES = { small: 6, large: 16 };
/** Large modules have edges too sharp for a few samples to place. */
const LARGE_MODULE = 10;
/** The weight of one corner's shift in the fit, which is enough to outweigh its ridge. */
const WEIGHT = 100;
/** A corner that is more modules off than this is measured again from there. */
const CAPTURE = 0.1;
const MAX_ROUNDS = 3;
const MIN_CONTRAST = 12;

const fit = /* @__PURE__ */ new PerspectiveFit();
const points = /* @__PURE__ */ new Float64Array(2 * EDGES * (SAMPLES.large + 2));
const levels = /* @__PURE__ */ new Float32Array(EDGES * (SAMPLES.large + 2));

/** The corners as the mesh has them: the symbol's own top left, then clockwise. */
export function roughCorners(placement: Placement): Corners {
  return DIRECTIONS.map(([u, v]) => locate(placement, (u * placement.side) / 2, (v * placement.side) / 2)) as Corners;
}

/** How many modules further in the edges across one axis lie than a map says, and their mean place. */
type Shift = [by: number, u: number, v: number];

/** The map and `isDark` count modules inward from a corner's. With no edge to tell by, the shift is 0. */
function shiftOf(plane: Plane, map: Perspective, isDark: (u: number, v: number) => boolean, axis: number): Shift {
  const { xu, xv, x0, yu, yv, y0 } = map;
  const samples = xu * xu + yu * yu > LARGE_MODULE ** 2 ? SAMPLES.large : SAMPLES.small;
  let edges = 0;
  let at = 0;
  let sumU = 0;
  let sumV = 0;
  for (let i = 0; i < SQUARE * SQUARE && edges < EDGES; i++) {
    const u = axis === 0 ? i >> 2 : i & 3;
    const v = axis === 0 ? i & 3 : i >> 2;
    if (isDark(u, v) === isDark(u + 1 - axis, v + axis)) continue;
    // Both modules' centres, and between them samples that are staggered from edge to edge.
    for (let sample = -2; sample < samples; sample++) {
      const along = sample < 0 ? sample + 2 : (sample + (edges + 0.5) / EDGES) / samples;
      points[at++] = x0 + (u + (1 - axis) * along) * xu + (v + axis * along) * xv;
      points[at++] = y0 + (u + (1 - axis) * along) * yu + (v + axis * along) * yv;
    }
    sumU += u + (1 - axis) / 2;
    sumV += v + axis / 2;
    edges++;
  }
  plane.sample(points, at >> 1, levels);
  let total = 0;
  let weight = 0;
  for (let start = 0; start < at >> 1; start += samples + 2) {
    const contrast = levels[start] - levels[start + 1];
    if (Math.abs(contrast) < MIN_CONTRAST) continue;
    // The share of the way that has the first module's colour is where the edge lies.
    for (let i = 2; i < samples + 2; i++)
      total += (Math.sign(contrast) * (levels[start + i] - levels[start + 1])) / samples;
    weight += Math.abs(contrast);
  }
  return [weight && Math.max(-0.5, Math.min(0.5, total / weight - 0.5)), sumU / (edges || 1), sumV / (edges || 1)];
}

/** The corners of a sharp symbol whose modules are known, to a small fraction of a module. */
export function exactCorners(plane: Plane, placement: Placement, matrix: BitMatrix): Corners {
  const radius = placement.side >> 1;
  for (const [du, dv] of DIRECTIONS) {
    const inward = (u: number, v: number): Point => locate(placement, du * (radius - u), dv * (radius - v));
    const isDark = (u: number, v: number): boolean =>
      matrix.get(radius + du * (radius - u), radius + dv * (radius - v));
    const { x, y } = inward(0, 0);
    const across = inward(1, 0);
    const below = inward(0, 1);
    const map = new Perspective(across.x - x, below.x - x, x, across.y - y, below.y - y, y);
    let [alongU, alongV, byU, byV]: [Shift, Shift, number, number] = [[1, 0, 0], [1, 0, 0], 0, 0];
    for (let round = 0; round < MAX_ROUNDS && Math.max(Math.abs(alongU[0]), Math.abs(alongV[0])) > CAPTURE; round++) {
      const moved = round > 0 ? map.from(byU, byV) : map;
      alongU = shiftOf(plane, moved, isDark, 0);
      alongV = shiftOf(plane, moved, isDark, 1);
      byU += alongU[0];
      byV += alongV[0];
    }
    fit.add(du * (radius - alongU[1]), dv * (radius - alongU[2]), 0, -du * byU, WEIGHT);
    fit.add(du * (radius - alongV[1]), dv * (radius - alongV[2]), 1, -dv * byV, WEIGHT);
  }
  const change = fit.correct(new Perspective(1, 0, 0, 0, 1, 0));
  const half = placement.side / 2;
  return DIRECTIONS.map(([du, dv]) =>
    locate(placement, change.x(du * half, dv * half), change.y(du * half, dv * half)),
  ) as Corners;
}

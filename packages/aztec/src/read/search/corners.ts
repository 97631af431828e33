import type { BitMatrix } from '@aztec-code/core';
import type { Corners } from '../geometry/perspective.js';
import type { Plane } from '../pixels/plane.js';
import { locate, type Placement } from './outcome.js';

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
/** A map that was fitted near the centre strays by about this power of the distance. */
const GROWTH = 1.7;
/** A corner that is more modules off than this is measured again from there. */
const CAPTURE = 0.2;
const MAX_ROUNDS = 3;
const MIN_CONTRAST = 12;

const points = /* @__PURE__ */ new Float64Array(2 * EDGES * (SAMPLES.large + 2));
const levels = /* @__PURE__ */ new Float32Array(EDGES * (SAMPLES.large + 2));

/** A corner's surroundings: its module is at (x, y), with these steps inward. */
interface Patch {
  matrix: BitMatrix;
  /** That module's column and row, and the steps inward, which are 1 or -1. */
  column: number;
  row: number;
  right: number;
  down: number;
  x: number;
  y: number;
  xu: number;
  yu: number;
  xv: number;
  yv: number;
}

/** How many modules further in the edges across one axis lie than the patch says, or 0 if there are none to tell. */
function shiftOf(plane: Plane, patch: Patch, axis: number): number {
  const { matrix, column, row, right, down, x, y, xu, yu, xv, yv } = patch;
  const samples = xu * xu + yu * yu > LARGE_MODULE ** 2 ? SAMPLES.large : SAMPLES.small;
  let [edges, at] = [0, 0];
  for (let i = 0; i < SQUARE * SQUARE && edges < EDGES; i++) {
    const [u, v] = axis === 0 ? [i >> 2, i & 3] : [i & 3, i >> 2];
    if (
      matrix.get(column + right * u, row + down * v) ===
      matrix.get(column + right * (u + 1 - axis), row + down * (v + axis))
    )
      continue;
    // Both modules' centres, and between them samples that are staggered from edge to edge.
    for (let sample = -2; sample < samples; sample++) {
      const along = sample < 0 ? sample + 2 : (sample + (edges + 0.5) / EDGES) / samples;
      points[at++] = x + (u + (1 - axis) * along) * xu + (v + axis * along) * xv;
      points[at++] = y + (u + (1 - axis) * along) * yu + (v + axis * along) * yv;
    }
    edges++;
  }
  plane.sample(points, at >> 1, levels);
  let [total, weight] = [0, 0];
  for (let start = 0; start < at >> 1; start += samples + 2) {
    const contrast = levels[start] - levels[start + 1];
    if (Math.abs(contrast) < MIN_CONTRAST) continue;
    // The share of the way that has the first module's colour is where the edge lies.
    for (let i = 2; i < samples + 2; i++)
      total += (Math.sign(contrast) * (levels[start + i] - levels[start + 1])) / samples;
    weight += Math.abs(contrast);
  }
  return weight && Math.max(-0.5, Math.min(0.5, total / weight - 0.5));
}

/** The corners as the mesh has them: the symbol's own top left, then clockwise. */
export function roughCorners(placement: Placement): Corners {
  return DIRECTIONS.map(([u, v]) => locate(placement, (u * placement.side) / 2, (v * placement.side) / 2)) as Corners;
}

/** The corners of a sharp symbol whose modules are known, to a small fraction of a module. */
export function exactCorners(plane: Plane, placement: Placement, matrix: BitMatrix): Corners {
  const radius = placement.side >> 1;
  return DIRECTIONS.map(([du, dv]) => {
    const { x, y } = locate(placement, du * radius, dv * radius);
    const [across, below] = [
      locate(placement, du * (radius - 1), dv * radius),
      locate(placement, du * radius, dv * (radius - 1)),
    ];
    const [xu, yu, xv, yv] = [across.x - x, across.y - y, below.x - x, below.y - y];
    const patch: Patch = {
      matrix,
      column: radius + du * radius,
      row: radius + dv * radius,
      right: -du,
      down: -dv,
      x,
      y,
      xu,
      yu,
      xv,
      yv,
    };
    for (let round = 0, moved = 1; round < MAX_ROUNDS && moved > CAPTURE; round++) {
      const [u, v] = [shiftOf(plane, patch, 0), shiftOf(plane, patch, 1)];
      patch.x += u * xu + v * xv;
      patch.y += u * yu + v * yv;
      moved = Math.max(Math.abs(u), Math.abs(v));
    }
    const growth = ((radius + 0.5) / (radius - 1.2)) ** GROWTH;
    return { x: x + (patch.x - x) * growth - (xu + xv) / 2, y: y + (patch.y - y) * growth - (yu + yv) / 2 };
  }) as Corners;
}

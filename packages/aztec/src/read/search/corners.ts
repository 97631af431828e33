import type { BitMatrix } from '@aztec-code/core';
import { type Corners, Perspective, PerspectiveFit } from '../geometry/perspective.js';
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
/** The weight of one corner's shift in the fit, which is enough to outweigh its ridge. */
const WEIGHT = 100;
/** A corner that is more modules off than this is measured again from there. */
const CAPTURE = 0.1;
const MAX_ROUNDS = 3;
const MIN_CONTRAST = 12;

const fit = /* @__PURE__ */ new PerspectiveFit();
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
  /** For each axis: how many modules further in it has been found to lie, and the mean column and row of its edges. */
  shifts: number[];
  places: number[];
}

/** How many modules further in the edges across one axis lie than the patch says, or 0 if there are none to tell. */
function shiftOf(plane: Plane, patch: Patch, axis: number): number {
  const { matrix, column, row, right, down, x, y, xu, yu, xv, yv } = patch;
  const samples = xu * xu + yu * yu > LARGE_MODULE ** 2 ? SAMPLES.large : SAMPLES.small;
  const [words, rowSize] = [matrix.getWords(), matrix.getRowSize()];
  const isDark = (u: number, v: number): number =>
    (words[(row + down * v) * rowSize + ((column + right * u) >> 5)] >> (column + right * u)) & 1;
  let [edges, at, sumU, sumV] = [0, 0, 0, 0];
  for (let i = 0; i < SQUARE * SQUARE && edges < EDGES; i++) {
    const u = axis === 0 ? i >> 2 : i & 3;
    const v = axis === 0 ? i & 3 : i >> 2;
    if (isDark(u, v) === isDark(u + 1 - axis, v + axis)) continue;
    // Both modules' centres, and between them samples that are staggered from edge to edge.
    for (let sample = -2; sample < samples; sample++) {
      const along = sample < 0 ? sample + 2 : (sample + (edges + 0.5) / EDGES) / samples;
      points[at++] = x + (u + (1 - axis) * along) * xu + (v + axis * along) * xv;
      points[at++] = y + (u + (1 - axis) * along) * yu + (v + axis * along) * yv;
    }
    sumU += u + (1 - axis) / 2;
    sumV += v + axis / 2;
    edges++;
  }
  patch.places[2 * axis] = column + (right * sumU) / (edges || 1);
  patch.places[2 * axis + 1] = row + (down * sumV) / (edges || 1);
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

function patchAt(placement: Placement, matrix: BitMatrix, du: number, dv: number): Patch {
  const radius = placement.side >> 1;
  const { x, y } = locate(placement, du * radius, dv * radius);
  const across = locate(placement, du * (radius - 1), dv * radius);
  const below = locate(placement, du * radius, dv * (radius - 1));
  const [column, row] = [radius + du * radius, radius + dv * radius];
  return {
    matrix,
    column,
    row,
    right: -du,
    down: -dv,
    x,
    y,
    xu: across.x - x,
    yu: across.y - y,
    xv: below.x - x,
    yv: below.y - y,
    shifts: [0, 0],
    places: [0, 0, 0, 0],
  };
}

/** The corners of a sharp symbol whose modules are known, to a small fraction of a module. */
export function exactCorners(plane: Plane, placement: Placement, matrix: BitMatrix): Corners {
  const radius = placement.side >> 1;
  for (const [du, dv] of DIRECTIONS) {
    const patch = patchAt(placement, matrix, du, dv);
    const { shifts, places } = patch;
    for (let round = 0, moved = 1; round < MAX_ROUNDS && moved > CAPTURE; round++) {
      const u = shiftOf(plane, patch, 0);
      const v = shiftOf(plane, patch, 1);
      patch.x += u * patch.xu + v * patch.xv;
      patch.y += u * patch.yu + v * patch.yv;
      shifts[0] += u;
      shifts[1] += v;
      moved = Math.max(Math.abs(u), Math.abs(v));
    }
    fit.add(places[0] - radius, places[1] - radius, 0, -du * shifts[0], WEIGHT);
    fit.add(places[2] - radius, places[3] - radius, 1, -dv * shifts[1], WEIGHT);
  }
  const change = fit.correct(new Perspective(1, 0, 0, 0, 1, 0));
  const half = placement.side / 2;
  return DIRECTIONS.map(([du, dv]) =>
    locate(placement, change.x(du * half, dv * half), change.y(du * half, dv * half)),
  ) as Corners;
}

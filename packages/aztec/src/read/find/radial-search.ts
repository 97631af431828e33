import type { Plane } from '../pixels/plane.js';
import type { Candidate } from './candidate.js';

/**
 * Finds eyes that no line crosses cleanly: marked, blurred or lost in noise.
 *
 * All around an eye's centre, the gradient points toward it or away. The image is cut into cells of 2×2 pixels,
 * and each box of 3×3 cells gets its dominant gradient direction, as a vector at twice the angle whose length says how
 * dominant it is. A place scores by how well the 8 boxes around it point its way.
 */

/** The boxes of the inner ring cover the eye best when a module is this many pixels. */
const MODULE_PIXELS = 2.6;
/** A perfect eye scores about 4.5 on a ring, and random modules 0 ± 0.8. */
const MIN_RING_SCORE = 1.7;
/** Gradient energy per box that is put down to noise, so that flat areas score nothing. */
const NOISE_ENERGY = 18 * 2 * 9;
/** Cells from a place to its farthest box. */
const REACH = 5;
/** Rows of boxes held at a time: a power of two above 2 · `REACH`. */
const HELD_ROWS = 16;

/** A rectangle of a plane's pixels. */
export interface Region {
  left: number;
  top: number;
  width: number;
  height: number;
}

let lines = /* @__PURE__ */ new Uint8Array(0);
/** For the last three rows of cells: the sums over three cells of the two direction terms and the energy. */
let sums = /* @__PURE__ */ new Int32Array(0);
/** The direction vectors: positive where the gradient is horizontal, and where it is along the falling diagonal. */
let straight = /* @__PURE__ */ new Float32Array(0);
let slanted = /* @__PURE__ */ new Float32Array(0);

/** Adds one row of cells, whose pixels are in the three lines, and completes the row of boxes above it. */
function addCellRow(upper: Uint8Array, middle: Uint8Array, lower: Uint8Array, row: number, columns: number): void {
  const held = sums;
  const own = (row % 3) * 3 * columns;
  const second = ((row + 1) % 3) * 3 * columns;
  const third = ((row + 2) % 3) * 3 * columns;
  const out = ((row - 1) & (HELD_ROWS - 1)) * columns;
  const straightOut = straight;
  const slantedOut = slanted;
  let a1 = 0;
  let a2 = 0;
  let b1 = 0;
  let b2 = 0;
  let e1 = 0;
  let e2 = 0;
  for (let column = 0, x = 0, at = 0; column < columns; column++, x += 2, at += 3) {
    // Differences along both diagonals, at two spots that between them see every row and column boundary.
    const centre = middle[x + 1];
    const p = upper[x] - centre;
    const q = upper[x + 1] - middle[x];
    const r = centre - lower[x + 2];
    const s = middle[x + 2] - lower[x + 1];
    const falling = Math.imul(p, p) + Math.imul(r, r);
    const rising = Math.imul(q, q) + Math.imul(s, s);
    const a = (Math.imul(p, q) + Math.imul(r, s)) | 0;
    const b = (falling - rising) | 0;
    const e = (falling + rising) | 0;
    const rowA = (a + a1 + a2) | 0;
    const rowB = (b + b1 + b2) | 0;
    const rowE = (e + e1 + e2) | 0;
    held[own + at] = rowA;
    held[own + at + 1] = rowB;
    held[own + at + 2] = rowE;
    const share = 1 / (rowE + held[second + at + 2] + held[third + at + 2] + NOISE_ENERGY);
    straightOut[out + column] = -2 * (rowA + held[second + at] + held[third + at]) * share;
    slantedOut[out + column] = (rowB + held[second + at + 1] + held[third + at + 1]) * share;
    a2 = a1;
    a1 = a;
    b2 = b1;
    b1 = b;
    e2 = e1;
    e1 = e;
  }
}

/** The score of the ring of boxes that lie `far` cells away along the axes and (`near`, `near`) along the diagonals. */
function ringScore(column: number, row: number, columns: number, far: number, near: number): number {
  const rowAt = (offset: number): number => ((row + offset) & (HELD_ROWS - 1)) * columns + column;
  return (
    straight[rowAt(0) - far] +
    straight[rowAt(0) + far] -
    straight[rowAt(-far)] -
    straight[rowAt(far)] +
    slanted[rowAt(-near) - near] +
    slanted[rowAt(near) + near] -
    slanted[rowAt(-near) + near] -
    slanted[rowAt(near) - near]
  );
}

/** Keeps the `limit` best candidates, and only the best of any that lie within two modules of each other. */
function keep(best: Candidate[], found: Candidate, limit: number): void {
  const apart = 2 * found.moduleSize;
  const rival = best.findIndex(({ x, y }) => Math.abs(x - found.x) <= apart && Math.abs(y - found.y) <= apart);
  if (rival >= 0 && best[rival].score >= found.score) return;
  if (rival >= 0) best.splice(rival, 1);
  best.splice(best.findLastIndex(({ score }) => score >= found.score) + 1, 0, found);
  if (best.length > limit) best.pop();
}

/** The best places in `region` for an eye with modules of about 2 to 4 of the plane's pixels, best first. */
export function searchRadially(plane: Plane, region: Region, limit: number): Candidate[] {
  const columns = (region.width - 1) >> 1;
  const rows = (region.height - 1) >> 1;
  if (straight.length < HELD_ROWS * columns) {
    lines = new Uint8Array(3 * (2 * columns + 1));
    sums = new Int32Array(9 * columns);
    straight = new Float32Array(HELD_ROWS * columns);
    slanted = new Float32Array(HELD_ROWS * columns);
  }
  const length = 2 * columns + 1;
  let [upper, middle, lower] = [0, 1, 2].map((i) => lines.subarray(i * length, (i + 1) * length));
  const read = (y: number, out: Uint8Array): void =>
    plane.readLine((region.top + y) * plane.width + region.left, 1, length, out);
  const best: Candidate[] = [];
  const boxesAcross = straight;
  const boxesAslant = slanted;
  let floor = 0;
  sums.fill(0);
  straight.fill(0);
  slanted.fill(0);
  read(0, lower);
  for (let cellRow = 0; cellRow < rows; cellRow++) {
    [upper, lower] = [lower, upper];
    read(2 * cellRow + 1, middle);
    read(2 * cellRow + 2, lower);
    addCellRow(upper, middle, lower, cellRow, columns);
    const row = cellRow - 1 - REACH;
    if (row < REACH - 1) continue;
    const here = (row & (HELD_ROWS - 1)) * columns;
    const above = ((row - 3) & (HELD_ROWS - 1)) * columns;
    const below = ((row + 3) & (HELD_ROWS - 1)) * columns;
    const over = ((row - 2) & (HELD_ROWS - 1)) * columns;
    const under = ((row + 2) & (HELD_ROWS - 1)) * columns;
    for (let column = REACH; column < columns - REACH; column++) {
      const inner =
        boxesAcross[here + column - 3] +
        boxesAcross[here + column + 3] -
        boxesAcross[above + column] -
        boxesAcross[below + column] +
        boxesAslant[over + column - 2] +
        boxesAslant[under + column + 2] -
        boxesAslant[over + column + 2] -
        boxesAslant[under + column - 2];
      if (inner < MIN_RING_SCORE) continue;
      // A dot or a letter O also has a radial gradient, but on one ring only.
      const score =
        inner + Math.max(ringScore(column, row, columns, REACH, 4), 0.6 * ringScore(column, row, columns, 4, 3));
      if (score < 1.6 * MIN_RING_SCORE || score <= floor) continue;
      // A box is stored under its last column, and a cell's two spots straddle the corner at 1.5 pixels.
      const x = (region.left + 2 * (column - 1) + 1.5) * plane.scale;
      const y = (region.top + 2 * row + 1.5) * plane.scale;
      keep(best, { x, y, moduleSize: MODULE_PIXELS * plane.scale, score }, limit);
      if (best.length === limit) floor = best[limit - 1].score;
    }
  }
  return best;
}

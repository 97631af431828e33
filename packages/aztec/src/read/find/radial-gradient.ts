import type { Box } from '../common/box.js';
import { type Candidate, type Covered, keep } from '../common/candidate.js';
import type { Plane } from '../pixels/plane.js';

/**
 * Finds eyes that no line crosses cleanly: marked, blurred or lost in noise.
 *
 * All around an eye's centre, the gradient points toward it or away. The image is cut into cells of 2×2 pixels,
 * and each box of 3×3 cells gets its dominant gradient direction, as a vector at twice the angle whose length says how
 * dominant it is. A place scores by how well the 8 boxes around it point its way.
 */

/** The boxes of the inner ring cover the eye best when a module is this many pixels. */
const MODULE_PIXELS = 2.6;
/** Direction vectors are whole numbers, with this for a length of 1. */
const UNIT = 1024;
/** A perfect eye scores about 4.5 on a ring, and random modules 0 ± 0.8. */
const MIN_RING_SCORE = 1.7 * UNIT;
/** On both rings, it scores about 9, and random modules 0 ± 1. */
const MIN_SCORE = 3.3;
const MAX_CANDIDATES = 8;
/** Gradient energy per box that is put down to noise, so that flat areas score nothing. */
const NOISE_ENERGY = 18 * 2 * 9;
/** Cells from a place to its farthest box. */
const REACH = 5;
/** Rows of boxes held at a time: a power of two above 2 · `REACH`. */
const HELD_ROWS = 16;
/** Cells across one strip. Wider images are searched in several, so that all buffers have a fixed size. */
const STRIP = 512;
const LINE = 2 * STRIP + 1;

const upper = /* @__PURE__ */ new Uint8Array(LINE);
const middle = /* @__PURE__ */ new Uint8Array(LINE);
const lower = /* @__PURE__ */ new Uint8Array(LINE);
/** For each column and each of three terms: the sum over three cells in the last row, and in the last two rows. */
const sums = /* @__PURE__ */ new Int32Array(6 * STRIP);
/** The direction vectors: positive where the gradient is horizontal, and where it is along the falling diagonal. */
const straight = /* @__PURE__ */ new Int16Array(HELD_ROWS * STRIP);
const slanted = /* @__PURE__ */ new Int16Array(HELD_ROWS * STRIP);

function rowStart(row: number): number {
  return (row & (HELD_ROWS - 1)) * STRIP;
}

/** Adds the row of cells whose pixels are in the three lines, and writes the row of boxes that it completes at `out`. */
function addCellRow(out: number, columns: number): void {
  let a1 = 0;
  let a2 = 0;
  let b1 = 0;
  let b2 = 0;
  let e1 = 0;
  let e2 = 0;
  for (let i = 0; i < columns; i++) {
    // The mask changes nothing, but lets the compiler drop its checks on the indices.
    const column = i & (STRIP - 1);
    const x = 2 * column;
    const at = 6 * column;
    // Differences along both diagonals, at two spots that between them see every row and column boundary.
    const centre = middle[x + 1];
    const p = upper[x] - centre;
    const q = upper[x + 1] - middle[x];
    const r = centre - lower[x + 2];
    const s = middle[x + 2] - lower[x + 1];
    const falling = (Math.imul(p, p) + Math.imul(r, r)) | 0;
    const rising = (Math.imul(q, q) + Math.imul(s, s)) | 0;
    const a = (Math.imul(p, q) + Math.imul(r, s)) | 0;
    const b = (falling - rising) | 0;
    const e = (falling + rising) | 0;
    const rowA = (a + a2) | 0;
    const rowB = (b + b2) | 0;
    const rowE = (e + e2) | 0;
    const share = UNIT / ((rowE + sums[at + 5] + NOISE_ENERGY) | 0);
    const to = (out + column) & (HELD_ROWS * STRIP - 1);
    straight[to] = Math.imul(-2, rowA + sums[at + 1]) * share;
    slanted[to] = ((rowB + sums[at + 3]) | 0) * share;
    sums[at + 1] = sums[at] + rowA;
    sums[at] = rowA;
    sums[at + 3] = sums[at + 2] + rowB;
    sums[at + 2] = rowB;
    sums[at + 5] = sums[at + 4] + rowE;
    sums[at + 4] = rowE;
    a2 = (a1 + a) | 0;
    a1 = a;
    b2 = (b1 + b) | 0;
    b1 = b;
    e2 = (e1 + e) | 0;
    e1 = e;
  }
}

/** The score of the ring of boxes that lie `far` cells from `at` along the axes and (`near`, `near`) along the diagonals. */
function ringScore(at: number, far: number, near: number): number {
  const mask = HELD_ROWS * STRIP - 1;
  const falling = near * (STRIP + 1);
  const rising = near * (STRIP - 1);
  const across = straight[(at - far) & mask] + straight[(at + far) & mask];
  const down = straight[(at - far * STRIP) & mask] + straight[(at + far * STRIP) & mask];
  return (
    across -
    down +
    slanted[(at - falling) & mask] +
    slanted[(at + falling) & mask] -
    slanted[(at - rising) & mask] -
    slanted[(at + rising) & mask]
  );
}

/** The first column from `from` on whose inner ring scores, or `end`. */
function nextHit(start: number, from: number, end: number): number {
  let column = from;
  while (column < end && ringScore((start + column) | 0, 3, 2) < MIN_RING_SCORE) column++;
  return column;
}

function searchStrip(plane: Plane, { left, top, width, height }: Box, best: Candidate[], isCovered: Covered): void {
  const columns = (width - 1) >> 1;
  const read = (y: number, out: Uint8Array): void =>
    plane.readLine((top + y) * plane.stride + left, 2 * columns + 1, out);
  sums.fill(0);
  for (let row = 0; row < HELD_ROWS; row++)
    for (const boxes of [straight, slanted]) boxes.fill(0, row * STRIP, row * STRIP + columns);
  read(0, lower);
  for (let cellRow = 0; cellRow < (height - 1) >> 1; cellRow++) {
    upper.set(lower);
    read(2 * cellRow + 1, middle);
    read(2 * cellRow + 2, lower);
    addCellRow(rowStart(cellRow - 1), columns);
    const row = cellRow - 1 - REACH;
    const start = rowStart(row);
    const end = row < REACH - 1 ? 0 : columns - REACH;
    for (let column = nextHit(start, REACH, end); column < end; column = nextHit(start, column + 1, end)) {
      // A dot or a letter O also has a radial gradient, but on one ring only.
      const at = start + column;
      const score = (ringScore(at, 3, 2) + Math.max(ringScore(at, REACH, 4), 0.6 * ringScore(at, 4, 3))) / UNIT;
      if (score < MIN_SCORE || score <= best[MAX_CANDIDATES - 1]?.score) continue;
      // A box is stored under its last column, and a cell's two spots straddle the corner at 1.5 pixels.
      const x = plane.left + (left + 2 * (column - 1) + 1.5) * plane.scale;
      const y = plane.top + (top + 2 * row + 1.5) * plane.scale;
      const moduleSize = MODULE_PIXELS * plane.scale;
      if (!isCovered(x, y, moduleSize)) keep(best, { x, y, moduleSize, score }, MAX_CANDIDATES);
    }
  }
}

/** The best places in `box` for an eye with modules of about 2 to 4 of the plane's pixels, best first. */
export function searchRadially(plane: Plane, box: Box, isCovered: Covered): Candidate[] {
  const best: Candidate[] = [];
  const overlap = 4 * REACH + 8;
  for (let from = 0; from === 0 || from + overlap < box.width; from += 2 * STRIP - overlap) {
    searchStrip(plane, { ...box, left: box.left + from, width: Math.min(LINE, box.width - from) }, best, isCovered);
  }
  return best;
}

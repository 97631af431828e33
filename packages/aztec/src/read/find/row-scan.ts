import type { Budget } from '../budget.js';
import type { Plane } from '../pixels/plane.js';
import type { Candidate } from './candidate.js';

/** Which pixels one pass reads. It finds eyes whose modules are at least `rowStep` high and 2 · `columnStep` wide. */
export interface ScanPass {
  firstRow: number;
  rowStep: number;
  columnStep: number;
}

/** A swing of fewer grey levels is taken for noise. */
const MIN_SWING = 14;
/** Ink spread widens one ring and narrows the next, so compare pairs of rings. */
const MAX_RING_PAIR_RATIO = 4 / 3;
/** A line that clips a corner of the centre module sees less of it. */
const MIN_CENTRE_PAIR_RATIO = 0.55;
/** Any line through the centre crosses 8 edges that do not depend on the data. */
const EYE_EDGES = 8;
/** A crossing line reaches this many modules each way: enough for an eye twice as high as it is wide. */
const CROSS_REACH = 9;
const CROSS_COST = 20;

let rowLevels = /* @__PURE__ */ new Uint8Array(0);
let rowEdges = /* @__PURE__ */ new Float32Array(0);
const crossLevels = /* @__PURE__ */ new Uint8Array(128);
const crossEdges = /* @__PURE__ */ new Float32Array(128);

/** Finds where the levels cross midway between each peak and trough, to a fraction of a pixel. Returns how many. */
function findEdges(levels: Uint8Array, count: number, swing: number, edges: Float32Array): number {
  let found = 0;
  let from = levels[0];
  let at = 1;
  while (at < count && levels[at] - from <= swing && from - levels[at] <= swing) at++;
  // XOR with 255 turns a fall into a rise, so that one loop serves both.
  let flip = at < count && levels[at] < from ? 255 : 0;
  from ^= flip;
  while (at < count) {
    let cross = at;
    let peak = levels[at] ^ flip;
    for (at++; at < count; at++) {
      const level = levels[at] ^ flip;
      if (level < peak - swing) break;
      if (level > peak) peak = level;
    }
    const middle = (from + peak + 1) >> 1;
    while ((levels[cross] ^ flip) < middle) cross++;
    while (cross > 1 && (levels[cross - 1] ^ flip) >= middle) cross--;
    const after = levels[cross] ^ flip;
    edges[found++] = cross - (after - middle) / (after - (levels[cross - 1] ^ flip) + 0.01);
    from = peak ^ 255;
    flip ^= 255;
  }
  return found;
}

/** Whether the 8 edges from `first` on are spaced like a line through an eye's centre. */
function isEyeLike(edges: Float32Array, first: number): boolean {
  const a = edges[first + 2] - edges[first];
  const b = edges[first + 3] - edges[first + 1];
  const c = edges[first + 6] - edges[first + 4];
  const d = edges[first + 7] - edges[first + 5];
  const mean = (a + b + c + d) / 4;
  const tolerance = mean * ((MAX_RING_PAIR_RATIO - 1) / 2) + 0.3;
  if (Math.abs(a - mean) + Math.abs(b - mean) + Math.abs(c - mean) + Math.abs(d - mean) > 2.2 * tolerance) return false;
  const left = edges[first + 4] - edges[first + 2];
  const right = edges[first + 5] - edges[first + 3];
  return (
    Math.abs(left - right) < 2 * tolerance &&
    left + right > 2 * MIN_CENTRE_PAIR_RATIO * mean &&
    left + right < 2 * (mean + tolerance)
  );
}

function centreOf(edges: Float32Array, first: number): number {
  return (edges[first + 1] + edges[first + 2] + edges[first + 5] + edges[first + 6]) / 4;
}

function runOf(edges: Float32Array, first: number): number {
  return (edges[first + 2] - edges[first] + edges[first + 7] - edges[first + 5]) / 4;
}

/** The result of `cross`: how far along the line the centre lies, and a ring's width, in steps of (dx, 1). */
const crossing = /* @__PURE__ */ new Float64Array(2);

/** Looks for the eye's pattern on the line through pixel (x, y) in the direction (dx, 1). */
function cross(plane: Plane, x: number, y: number, dx: number, run: number): boolean {
  const step = Math.max(1, (run / (dx === 0 ? 3 : 4)) | 0);
  const reach = Math.min(63, ((CROSS_REACH * run) / step) | 0);
  const leftward = dx === 0 ? y + plane.height : x;
  const rightward = dx === 0 ? y + plane.height : plane.width - 1 - x;
  const before = Math.min(reach, (Math.min(y, dx > 0 ? leftward : rightward) / step) | 0);
  const after = Math.min(reach, (Math.min(plane.height - 1 - y, dx > 0 ? rightward : leftward) / step) | 0);
  const stride = step * (plane.width + dx);
  plane.readLine(y * plane.width + x - before * stride, stride, before + after + 1, crossLevels);
  const count = findEdges(crossLevels, before + after + 1, MIN_SWING, crossEdges);
  const slack = (0.3 * run) / step;
  for (let first = 0; first + EYE_EDGES <= count && crossEdges[first + 3] <= before + slack; first++) {
    if (crossEdges[first + 4] < before - slack || !isEyeLike(crossEdges, first)) continue;
    crossing[0] = (centreOf(crossEdges, first) - before) * step;
    crossing[1] = runOf(crossEdges, first) * step;
    return true;
  }
  return false;
}

/** Confirms a row's match down the column and along the diagonals. */
function confirm(plane: Plane, x: number, row: number, run: number, budget: Budget): Candidate | null {
  const column = Math.round(x);
  budget.spend(CROSS_COST);
  if (!cross(plane, column, row, 0, run)) return null;
  const y = row + crossing[0];
  const size = Math.sqrt(run * crossing[1]);
  let diagonal = Number.POSITIVE_INFINITY;
  let score = 0;
  budget.spend(2 * CROSS_COST);
  for (let dx = -1; dx <= 1; dx += 2) {
    if (!cross(plane, column, Math.round(y), dx, size)) continue;
    diagonal = Math.min(diagonal, crossing[1] * Math.SQRT2);
    score++;
  }
  if (score === 0) return null;
  // Rings look narrowest square on, and one of these directions is within 23° of that.
  const moduleSize = Math.max(size / Math.SQRT2, Math.min(size, diagonal)) * plane.scale;
  return { x: (x + 0.5) * plane.scale, y: (y + 0.5) * plane.scale, moduleSize, score };
}

/**
 * Scans rows from the middle outward for evenly spaced edges, and offers each confirmed match to `visit`,
 * until that returns true. Edges have no polarity, so inverted symbols are found at no extra cost.
 */
export function scanRows(plane: Plane, pass: ScanPass, budget: Budget, visit: (found: Candidate) => boolean): boolean {
  const { firstRow, rowStep, columnStep } = pass;
  const count = Math.ceil(plane.width / columnStep);
  const rows = Math.ceil((plane.height - firstRow) / rowStep);
  if (rowLevels.length < count) {
    rowLevels = new Uint8Array(count);
    rowEdges = new Float32Array(count);
  }
  const edges = rowEdges;
  for (let i = 0; i < rows && !budget.exhausted; i++) {
    const row = firstRow + rowStep * ((rows >> 1) + (i & 1 ? -((i + 1) >> 1) : i >> 1));
    plane.readLine(row * plane.width, columnStep, count, rowLevels);
    const found = findEdges(rowLevels, count, MIN_SWING, edges);
    for (let first = 0; first + EYE_EDGES <= found; first++) {
      if (!isEyeLike(edges, first)) continue;
      const run = runOf(edges, first);
      // Stepping over pixels turns fine print into false rings; a finer pass sees it as it is.
      if (columnStep > 1 && run < 1.4) continue;
      const candidate = confirm(plane, centreOf(edges, first) * columnStep, row, run * columnStep, budget);
      if (candidate && visit(candidate)) return true;
    }
  }
  return false;
}

/** Passes from coarse to fine, down to every `finestRowStep`-th row (4, 2 or 1) at full resolution. */
export function scanPasses(plane: Plane, finestRowStep: number): ScanPass[] {
  const passes: ScanPass[] = [];
  const largest = 1 << (31 - Math.clz32(Math.min(plane.width, plane.height) / 16));
  for (let step = largest; step >= 4; step >>= 1)
    passes.push({ firstRow: step >> 1, rowStep: step, columnStep: step >> 1 });
  for (const firstRow of [0, 2, 1, 3].slice(0, 4 / finestRowStep)) passes.push({ firstRow, rowStep: 4, columnStep: 1 });
  return passes;
}

import type { Box } from '../common/box.js';
import { type Candidate, type Covered, MIN_SIDE } from '../common/candidate.js';
import type { Plane } from '../pixels/plane.js';
import { CrossCheck } from './cross-check.js';
import { findEdges, MIN_STEP } from './row-edges.js';
import { areRings, isPair } from './runs.js';

/**
 * Finds sharp eyes by their runs along a row. A row through an eye's middle 3×3 modules crosses two rings, then three
 * modules' worth of anything, and then the same two rings. The test looks at nothing but those pixels, so nothing else
 * in the picture can hide an eye from it.
 */

/** Every third row is scanned. The middle of an eye is three modules high, so one of them crosses even the smallest. */
const ROW_PITCH = 3;
/** The middle of an eye has an edge on each side of the centre module, and one that is grazed may count twice. */
const MAX_MIDDLE_EDGES = 3;
/** Each pass of a picture reads this many times as many pixels along a row as the one before. */
const PASS_RATIO = 3;
/** In a pass that steps over pixels, two rings take at least this many samples. Finer ones are left to the next pass. */
const MIN_COARSE_PAIR = 3.5;
/**
 * Rings of under three pixels are plain only if they are upright. Then their runs are off only by rounding, and no row
 * grazes the centre module. Most matches in text are that fine, so only pairs of rings from this width on get more leeway.
 */
const MIN_TURNED_PAIR = 5.5;
/** In tenths of a sample. */
const SLACK = 10;

let edges = /* @__PURE__ */ new Float64Array(0);
let pairs = /* @__PURE__ */ new Int32Array(0);
let matches = /* @__PURE__ */ new Int32Array(0);

/** Leaves in `pairs` the edges at which a dark and a light ring may start, and returns how many there are. */
function findPairs(count: number, minPair: number): number {
  const [places, found] = [edges, pairs];
  let length = 0;
  for (let left = 0; left + 5 < count; left++) {
    const a = places[left + 1] - places[left];
    const b = places[left + 2] - places[left + 1];
    found[length] = left;
    length += Number(a + b >= minPair) & Number(isPair(a, b));
  }
  return length;
}

/**
 * Leaves in `matches` the first edge of each pair of rings on the left and on the right of an eye's middle, and returns
 * how many numbers that is.
 */
function findMatches(count: number, pairCount: number): number {
  const [places, found] = [edges, matches];
  let length = 0;
  for (let i = 0; i < pairCount; i++) {
    const left = pairs[i];
    const a = places[left + 1] - places[left];
    const b = places[left + 2] - places[left + 1];
    const leeway = Number(a + b >= MIN_TURNED_PAIR);
    // A row that misses the centre module or crosses it cleanly has an even number of edges in the middle.
    for (let right = left + 3; right <= left + 3 + MAX_MIDDLE_EDGES && right + 2 < count; right += 2 - leeway) {
      const c = places[right + 1] - places[right];
      const d = places[right + 2] - places[right + 1];
      found[length] = left;
      found[length + 1] = right;
      length += 2 * Number(areRings(a, b, places[right] - places[left + 2], c, d, SLACK * leeway));
    }
  }
  return length;
}

/** The level in the middle of the run after an edge, on the row that begins at pixel `start`. */
function levelAfter(edge: number, plane: Plane, start: number, step: number): number {
  return plane.level(start + step * ((edges[edge] + edges[edge + 1]) >> 1));
}

/** Whether the rings of a match go on into another row, as those of an eye do. Most print, noise and grids of dots do not. */
function goesOn(left: number, right: number, check: CrossCheck, start: number, step: number): boolean {
  const { plane } = check;
  return (
    check.fitsColours(levelAfter(left, plane, start, step), levelAfter(left + 1, plane, start, step)) &&
    check.fitsColours(levelAfter(right + 1, plane, start, step), levelAfter(right, plane, start, step))
  );
}

/** The eyes along one row of a pass. The farther apart its rows are, the farther from each an eye's centre is sought. */
function scanRow(check: CrossCheck, y: number, { step, pitch }: Pass, isRead: Covered, found: Candidate[]): void {
  const { plane } = check;
  if (y < step || y + step >= plane.height) return;
  const length = Math.ceil(plane.width / step);
  if (edges.length < length)
    [edges, pairs, matches] = [new Float64Array(length), new Int32Array(length), new Int32Array(8 * length)];
  const start = y * plane.stride;
  const down = step * plane.stride;
  const level = (edge: number): number => levelAfter(edge, plane, start, step);
  const count = findEdges(plane, y, step, edges);
  const end = findMatches(count, findPairs(count, step > 1 ? MIN_COARSE_PAIR : 0));
  for (let i = 0; i < end; i += 2) {
    const left = matches[i];
    const right = matches[i + 1];
    if (!check.setColours(level(left), level(left + 1), level(right), level(right + 1))) continue;
    if (!goesOn(left, right, check, start - down, step)) continue;
    if (!goesOn(left, right, check, start + down, step)) continue;
    const x = (step * (edges[left + 1] + edges[right + 1] - 1)) / 2;
    const run = (step * (edges[right + 2] - edges[left])) / 7;
    const candidate = !isRead(x, y, run / 2) && check.confirm(x, y, run, step, pitch / ROW_PITCH);
    if (candidate) found.push(candidate);
  }
}

/** Every `count`-th row of each pass, from row `index` on, as in interlaced video. One field shows most symbols. */
export interface Field {
  index: number;
  count: number;
}

/** So many fields, which together have every row once. */
export function interlaced(count: number): Field[] {
  return Array.from({ length: count }, (_, index) => ({ index, count }));
}

/** One sweep down a picture: over every `pitch`-th row from `offset` on, and every `step`-th pixel of those. */
interface Pass {
  step: number;
  pitch: number;
  offset: number;
}

function passOf(step: number, { index, count }: Field): Pass {
  const pitch = ROW_PITCH * step;
  return { step, pitch: count * pitch, offset: index * pitch };
}

/**
 * The last pass reads every pixel of its rows, and finds every plain symbol. Those before it step over pixels, which
 * makes the soft edges of large modules steep, and finds most symbols at a small part of the cost.
 */
function passesOver({ width, height }: Plane, fields: Field[]): Pass[] {
  const steps = [1];
  for (let step = PASS_RATIO; 2 * step * MIN_SIDE <= Math.min(width, height); step *= PASS_RATIO) steps.unshift(step);
  return steps.flatMap((step) => fields.map((field) => passOf(step, field)));
}

/** The sharp eyes whose centres lie between the top and the bottom of a box, and perhaps a few more. */
export function* scanPicture(
  plane: Plane,
  { top, height }: Box,
  isRead: Covered,
  fields: Field[] = interlaced(1),
): Generator<Candidate> {
  const check = new CrossCheck(plane, MIN_STEP);
  const found: Candidate[] = [];
  for (const pass of passesOver(plane, fields)) {
    const { pitch, offset } = pass;
    const first = offset + pitch * Math.max(0, Math.floor((top - offset) / pitch));
    for (let y = first; y < Math.min(plane.height, top + height + pitch); y += pitch) {
      scanRow(check, y, pass, isRead, found);
      if (found.length > 0) yield* found.splice(0);
    }
  }
}

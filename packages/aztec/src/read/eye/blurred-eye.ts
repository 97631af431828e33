import type { Budget } from '../common/budget.js';
import type { Candidate } from '../common/candidate.js';
import type { Eye } from '../common/eye.js';
import { type Spread, usualBlurs } from '../common/kernel.js';
import { lazily } from '../common/scratch.js';
import { Perspective } from '../geometry/perspective.js';
import type { Plane } from '../pixels/plane.js';
import { smoothed } from '../pixels/resample.js';
import { sampleSquare } from '../pixels/sample-square.js';

/**
 * Fits an eye under heavy blur, which may fade its rings, swap their colours, or leave only beads along its diagonals.
 * Its size and angle come from matching it with the rings as each usual blur shows them.
 */

/** The eye is sampled twice per module, this many samples each way: in a compact eye, and in a full-range one. */
const REACHES = [7, 11];
/** Sizes from 0.65 to 1.55 times the guess and angles over a quarter turn are tried. */
const SIZES = 9;
const LEAST_SIZE = 0.65;
const SIZE_RATIO = 1.115;
const ANGLES = 9;
/** A pattern must explain this share of the detail. */
const MIN_ROUGH_FIT = 0.2;
const MIN_FIT = 0.66;
/** The map is nudged by these many modules at the edge of the eye, in turn. */
const NUDGES = [0.25, 0.12, 0.06];
/** Where one set of stripes is gone, little holds the eye's shape, so a change of that must gain this much per module. */
const SHAPE_PRICE = 0.2;

const SMOOTHED_RADIUS = 9;
const SWEEP_COST = 4000;

const MAX_SIDE = 2 * REACHES[1] + 5;
const levels = /* @__PURE__ */ new Float32Array(MAX_SIDE * MAX_SIDE);
const rowSums = /* @__PURE__ */ new Float32Array(MAX_SIDE * MAX_SIDE);
const folded = /* @__PURE__ */ new Float32Array(MAX_SIDE * MAX_SIDE);
const detail = /* @__PURE__ */ new Float32Array(MAX_SIDE * MAX_SIDE);

/** Leaves in `detail` a square of `levels`, less their mean over one period of the rings. It lacks a border of 2. */
function takeDetail(side: number): void {
  for (let at = 2; at < side * side - 2; at++)
    rowSums[at] = levels[at - 1] + levels[at] + levels[at + 1] + (levels[at - 2] + levels[at + 2]) / 2;
  for (let at = 2 * side; at < side * (side - 2); at++) {
    const sum =
      rowSums[at - side] + rowSums[at] + rowSums[at + side] + (rowSums[at - 2 * side] + rowSums[at + 2 * side]) / 2;
    detail[at] = levels[at] - sum / 16;
  }
}

/**
 * Leaves in `folded` the upper half of the detail within `reach` of the middle, added to the lower half turned about,
 * and scaled so that its product with a pattern is their correlation. Returns its length.
 */
function fold(stride: number, reach: number): number {
  const centre = (stride * stride) >> 1;
  let count = 0;
  let total = 1e-3;
  for (let v = 0; v <= reach; v++) {
    for (let step = v * stride - (v && reach); step <= v * stride + reach; step++) {
      folded[count++] = detail[centre + step] + detail[centre - step];
      total += 2 * (detail[centre + step] ** 2 + detail[centre - step] ** 2);
    }
  }
  for (let i = 0, norm = 1 / Math.sqrt(total); i < count; i++) folded[i] *= norm;
  return count;
}

/** Adds the rings around a point to `levels`. A sample is on the ring of its column or its row, whichever is farther out. */
function addRings(point: number[], reach: number, side: number): void {
  const rings: number[] = [];
  for (const centre of point) for (let i = 0; i < side; i++) rings.push(Math.abs((i - reach - 2) / 2 - centre));
  const waves = rings.map((ring) => (ring < reach / 2 + 1 ? Math.cos(Math.PI * ring) : 0));
  for (let row = side, at = 0; row < 2 * side; row++)
    for (let column = 0; column < side; column++) levels[at++] += waves[rings[row] > rings[column] ? row : column];
}

function patternOf(spread: Spread, reach: number): Float32Array {
  const side = 2 * reach + 5;
  levels.fill(0);
  for (const point of spread) addRings(point, reach, side);
  takeDetail(side);
  return folded.slice(0, fold(side, reach));
}

/** For each kind of eye, its folded detail under each usual blur. */
const patterns = /* @__PURE__ */ lazily(() =>
  REACHES.map((reach) => usualBlurs().map((spread) => patternOf(spread, reach))),
);

/** Takes the detail within `reach` samples of a map's origin, and returns its stride. */
function sampleDetail(plane: Plane, map: Perspective, reach: number, budget: Budget): number {
  const side = 2 * reach + 5;
  sampleSquare(plane, map.after(new Perspective(0.5, 0, 0, 0, 0.5, 0)), side, levels);
  takeDetail(side);
  budget.spend(2 * side * side);
  return side;
}

/** The correlation of a pattern with the detail in `folded`. */
function correlationWith(pattern: Float32Array): number {
  let sum = 0;
  for (let i = 0, { length } = pattern; i < length; i++) sum += folded[i] * pattern[i];
  return sum;
}

/** The share of the sampled detail that the best of some patterns explains, in either polarity. */
function fitOf(map: Perspective, stride: number, reach: number, choices: Float32Array[]): Fit {
  fold(stride, reach);
  const best: Fit = { map, reach, share: 0, pattern: choices[0] };
  for (const pattern of choices) {
    const share = correlationWith(pattern) ** 2;
    if (share > best.share) [best.share, best.pattern] = [share, pattern];
  }
  return best;
}

interface Fit {
  map: Perspective;
  reach: number;
  share: number;
  pattern: Float32Array;
}

/** A larger eye is less likely to fit by chance. */
function merit({ share, reach }: Fit): number {
  return share * Math.sqrt(reach);
}

/** The best size and angle for each kind of eye. */
function sweep(plane: Plane, { x, y, moduleSize }: Candidate, budget: Budget): Fit[] {
  const best: Fit[] = [];
  const choices = patterns();
  for (let i = 0; i < SIZES * ANGLES; i++) {
    const size = moduleSize * LEAST_SIZE * SIZE_RATIO ** (i % SIZES);
    const [cos, sin] = [Math.cos, Math.sin].map((wave) => size * wave((Math.floor(i / SIZES) * Math.PI) / 2 / ANGLES));
    const map = new Perspective(cos, -sin, x, sin, cos, y);
    const stride = sampleDetail(plane, map, REACHES[1], budget);
    REACHES.forEach((reach, kind) => {
      const fit = fitOf(map, stride, reach, choices[kind]);
      if (!(fit.share <= best[kind]?.share)) best[kind] = fit;
    });
    budget.spend(SWEEP_COST);
  }
  return best;
}

/** Nudges the map's position, size, angle and shape for as long as the fit improves. */
function climb(plane: Plane, start: Fit, budget: Budget): Fit {
  let best = start;
  const { reach } = start;
  const choices = patterns()[REACHES.indexOf(reach)];
  for (const shift of NUDGES) {
    best = fitOf(best.map, sampleDetail(plane, best.map, reach, budget), reach, choices);
    for (let way = 0, failures = 0, steps = 0; failures < 12 && steps < 60; steps++) {
      const d = way & 1 ? -shift : shift;
      const e = d / (reach / 2);
      const [xu, xv, x0, yu, yv, y0] = [
        [0, 0, d, 0, 0, 0],
        [0, 0, 0, 0, 0, d],
        [e, 0, 0, 0, e, 0],
        [0, -e, 0, e, 0, 0],
        [e, 0, 0, 0, -e, 0],
        [0, e, 0, e, 0, 0],
      ][way >> 1];
      const map = best.map.after(new Perspective(1 + xu, xv, x0, yu, 1 + yv, y0));
      const stride = sampleDetail(plane, map, reach, budget);
      const fit = fitOf(map, stride, reach, [best.pattern]);
      if (fit.share > best.share + (way < 8 ? 0 : SHAPE_PRICE * shift)) [best, failures] = [fit, 0];
      else [way, failures] = [(way + 1) % 12, failures + 1];
    }
  }
  return best;
}

/** The eye whose centre is within about half a module of a candidate, or null. Its colours are not known. */
export function fitBlurredEye(source: Plane, candidate: Candidate, budget: Budget): Eye | null {
  const { x, y, moduleSize } = candidate;
  const plane = smoothed(source, new Perspective(moduleSize, 0, x, 0, moduleSize, y), SMOOTHED_RADIUS, budget);
  const [best] = sweep(plane, candidate, budget)
    .filter(({ share }) => share >= MIN_ROUGH_FIT)
    .map((rough) => climb(plane, rough, budget))
    .sort((a, b) => merit(b) - merit(a));
  if (!(best?.share >= MIN_FIT)) return null;
  return { map: best.map, inverted: false, score: Math.sqrt(best.share), outerRings: 0.5, kind: 'blurred' };
}

import type { Box } from '../common/box.js';
import type { Budget } from '../common/budget.js';
import type { Square } from '../common/square.js';
import type { Plane } from './plane.js';

/**
 * Takes out shadows with straight edges, however sharp: those of a phone, a blind or a fence, and a flickering lamp's
 * bands. Along any line that runs with them the light is even, so the line's whitest pixels say how strong it is.
 */

/** A mean of this power of the levels is close to their whitest. */
const WHITENESS = 6;
const COARSE_ANGLES = 60;
const COARSE_POINTS = 12000;
const FINE_POINTS = 60000;
const REFINEMENTS = 5;
/** Lines that cross only a corner of the box have too few pixels to tell. */
const MIN_LINE_SHARE = 0.3;
/** Less than this, between the light of lines a few modules apart, is left to the judges of modules. */
const MIN_STEP = 1.2;
const WHITE = 220;

/** Pixels picked evenly from a symbol, with their places counted from the middle of the box around it. */
interface Points {
  xs: Float32Array;
  ys: Float32Array;
  powers: Float32Array;
  /** No point is farther from the middle. */
  reach: number;
}

function pick(picture: Plane, symbol: Square, most: number): Points {
  const { grey, width, height, left, top, scale } = picture;
  const tries = Math.min(most, grey.length);
  const [xs, ys, powers] = [0, 0, 0].map(() => new Float32Array(tries));
  const table = Float32Array.from({ length: 256 }, (_, level) => ((level + 2) / 128) ** WHITENESS);
  let count = 0;
  for (let i = 0; i < tries; i++) {
    // Steps of the golden ratio leave no direction in which the points line up.
    const x = tries === grey.length ? i % width : Math.floor(((i * 0.618034) % 1) * width);
    const y = Math.floor((i * height) / tries);
    if (!symbol.contains(left + x * scale, top + y * scale)) continue;
    xs[count] = x - width / 2;
    ys[count] = y - height / 2;
    powers[count++] = table[grey[y * width + x]];
  }
  return { xs: xs.subarray(0, count), ys, powers, reach: Math.hypot(width, height) / 2 + 1 };
}

/** For lines `apart` pixels from each other: the logarithm of their white, and their number of points. */
function profile(
  { xs, ys, powers, reach }: Points,
  angle: number,
  apart: number,
): { white: Float64Array; counts: Float64Array } {
  const cos = Math.cos(angle) / apart;
  const sin = Math.sin(angle) / apart;
  const middle = reach / apart;
  const [white, counts] = [0, 0].map(() => new Float64Array(Math.ceil(2 * middle) + 1));
  for (let i = 0; i < xs.length; i++) {
    const line = (xs[i] * cos + ys[i] * sin + middle) | 0;
    white[line] += powers[i];
    counts[line]++;
  }
  for (let line = 0; line < white.length; line++)
    white[line] = counts[line] && Math.log(white[line] / counts[line]) / WHITENESS;
  return { white, counts };
}

/** How sharply the light changes from line to line. */
function sharpness(points: Points, angle: number, apart: number): number {
  const { white, counts } = profile(points, angle, apart);
  const least = MIN_LINE_SHARE * Math.max(...counts);
  let total = 0;
  for (let line = 2; line < white.length; line++) {
    const count = Math.min(counts[line], counts[line - 2]);
    if (count > least) total += count * (white[line] - white[line - 2]) ** 2;
  }
  return total;
}

function findAngle(coarse: Points, fine: Points, moduleSize: number): number {
  const best = (points: Points, angles: number[], apart: number): number =>
    angles.map((angle) => [angle, sharpness(points, angle, apart)]).reduce((a, b) => (b[1] > a[1] ? b : a))[0];
  // Lines this far apart still hold together at an angle that is half a step off.
  const apart = Math.max(moduleSize, coarse.reach / 50);
  let step = Math.PI / COARSE_ANGLES;
  let angle = best(
    coarse,
    Array.from({ length: COARSE_ANGLES }, (_, i) => i * step),
    apart,
  );
  for (let round = 1; round <= REFINEMENTS; round++) {
    step /= 2;
    angle = best(fine, [angle, angle - step, angle + step], Math.max(1.5, apart / round));
  }
  return angle;
}

/**
 * The box under even light, or null if it has no such shadow. The light is judged on the symbol alone, since what lies
 * around it may be of any colour.
 */
export function withoutShadows(plane: Plane, box: Box, symbol: Square, budget: Budget): Plane | null {
  const { width, height } = box;
  const pixels = plane.copy(box);
  const picture = plane.part(pixels, box);
  const moduleSize = symbol.map.moduleSize / plane.scale;
  const angle = findAngle(pick(picture, symbol, COARSE_POINTS), pick(picture, symbol, FINE_POINTS), moduleSize);
  const all = pick(picture, symbol, 4 * FINE_POINTS);
  const { white, counts } = profile(all, angle, 1);
  budget.spend((COARSE_ANGLES * COARSE_POINTS) / 8 + 2 * all.xs.length);

  const least = MIN_LINE_SHARE * Math.max(...counts);
  const first = counts.findIndex((count) => count > least);
  const last = counts.reduce((latest, count, line) => (count > least ? line : latest), 0);
  const whiteAt = (line: number): number => white[Math.max(first, Math.min(last, line))];
  const light = white.map((_, line) => Math.exp((whiteAt(line - 1) + 2 * whiteAt(line) + whiteAt(line + 1)) / 4));
  const span = Math.ceil(2 * moduleSize);
  if (!light.some((level, line) => Math.abs(Math.log(level / light[line + span])) > Math.log(MIN_STEP))) return null;

  const gains = light.map((level) => WHITE / 128 / level);
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  for (let y = 0, at = 0; y < height; y++) {
    const start = (y - height / 2) * sin - (width / 2) * cos + all.reach;
    for (let x = 0; x < width; x++, at++) pixels[at] = Math.min(255, pixels[at] * gains[(start + x * cos) | 0]);
  }
  budget.spend(pixels.length);
  return picture;
}

import { fitBlurredEye } from '../eye/blurred-eye.js';
import { type Plane, REDUCED_MODULE_PIXELS } from '../pixels/plane.js';
import { type Candidate, keep } from './candidate.js';
import type { Finder, Lead, View } from './finder.js';

/**
 * Finds eyes whose rings blur has wiped out. Rings are the finest pattern in a symbol and go first, so at about a pixel
 * per module the eye is a calm grey spot, with texture of the same mean on every side.
 */

/** Pixels are summed in blocks of 2×2, and those in boxes of 3×3 blocks. The boxes around a spot are this many blocks off. */
const AROUND = 4;
const DIAGONAL = 3;
/** A box's summed differences must be at least this on every side, and this many times those of the spot. */
const MIN_TEXTURE = 9 * 24;
const MIN_CALM = 1.15;
/** The spot's summed level may be this many times the texture away from that around it. */
const MAX_STEP = 2;
const MIN_SIDE = 24;
const MODULE_PIXELS = 0.8;
/** No one box around the spot may have less than this share of what they need on average. */
const MIN_SIDE_SHARE = 0.4;

/** Sums each 3×3 in place, into its top left. */
function sumBoxes(values: Int32Array, columns: number): void {
  for (let at = 0; at < values.length - 2; at++) values[at] += values[at + 1] + values[at + 2];
  for (let at = 0; at < values.length - 2 * columns; at++)
    values[at] += values[at + columns] + values[at + 2 * columns];
}

function candidatesIn(plane: Plane, { isCovered }: View, limit: number): Candidate[] {
  const best: Candidate[] = [];
  const { width, scale } = plane;
  const [columns, rows] = [(width - 1) >> 1, (plane.height - 1) >> 1];
  const [change, level] = [new Int32Array(columns * rows), new Int32Array(columns * rows)];
  for (let row = 0, to = 0; row < rows; row++) {
    for (let at = 2 * row * width, end = at + 2 * columns; at < end; at += 2, to++) {
      const [a, b, c, d] = [
        plane.level(at),
        plane.level(at + 2),
        plane.level(at + 2 * width),
        plane.level(at + 2 * width + 2),
      ];
      change[to] = Math.abs(a - d) + Math.abs(b - c);
      level[to] = a + plane.level(at + width + 1);
    }
  }
  sumBoxes(change, columns);
  sumBoxes(level, columns);
  const sides = [AROUND, AROUND * columns, DIAGONAL * (columns + 1), DIAGONAL * (columns - 1)].flatMap((step) => [
    step,
    -step,
  ]);
  for (let row = AROUND; row < rows - AROUND - 2; row++) {
    for (let column = AROUND, at = row * columns + column; column < columns - AROUND - 2; column++, at++) {
      const needed = Math.max(MIN_TEXTURE, MIN_CALM * change[at]);
      let [side, texture, mean] = [0, 0, 0];
      for (; side < 8 && change[at + sides[side]] > MIN_SIDE_SHARE * needed; side++) {
        texture += change[at + sides[side]] / 8;
        mean += level[at + sides[side]] / 8;
      }
      if (side < 8 || texture < needed) continue;
      const step = Math.abs(level[at] - mean);
      if (step > MAX_STEP * texture) continue;
      const [x, y] = [column, row].map((block) => (2 * block + 3.5) * scale);
      // Blur leaves no texture finer than a module or so, and calm spots in it by chance, so finer planes count less.
      const score = (scale ** 0.3 * texture) / (change[at] + step / 4 + MIN_TEXTURE / 4);
      if (!isCovered(x, y)) keep(best, { x, y, moduleSize: MODULE_PIXELS * scale, score }, limit, 5);
    }
  }
  return best;
}

export interface Calm {
  candidates: number;
  /** Larger planes are left out. */
  maxPixels: number;
}

export function calmSpots({ candidates, maxPixels }: Calm): Finder {
  return (view): Lead[] => {
    const best: Candidate[] = [];
    for (let plane = view.plane; Math.min(plane.width, plane.height) >= 2 * MIN_SIDE; plane = plane.half())
      if (plane.width * plane.height <= 4 * maxPixels)
        best.push(...candidatesIn(plane.half(), view, Math.ceil(candidates / 3)));
    best.sort((a, b) => b.score - a.score).splice(candidates);
    return best.map((candidate) => ({
      candidate,
      plane: view.plane.reducedFor(candidate.moduleSize, REDUCED_MODULE_PIXELS - 1),
      fit: fitBlurredEye,
      retry: true,
    }));
  };
}

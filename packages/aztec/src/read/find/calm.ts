import { type Candidate, keep } from '../common/candidate.js';
import { fitBlurredEye } from '../eye/blurred-eye.js';
import type { Shrunk } from '../pixels/shrink.js';
import { type Finder, type Lead, stepsOf, type View } from './finder.js';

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

/** For each block of 2×2 pixels: how much the levels change across it, and the sum of two of them. */
function measureBlocks(pixels: Uint8Array, width: number, columns: number, rows: number): Int32Array[] {
  const [change, level] = [new Int32Array(columns * rows), new Int32Array(columns * rows)];
  for (let row = 0, to = 0; row < rows; row++) {
    for (let at = 2 * row * width, end = at + 2 * columns; at < end; at += 2, to++) {
      change[to] =
        Math.abs(pixels[at] - pixels[at + 2 * width + 2]) + Math.abs(pixels[at + 2] - pixels[at + 2 * width]);
      level[to] = pixels[at] + pixels[at + width + 1];
    }
  }
  return [change, level];
}

function candidatesIn({ plane, region }: Shrunk, { isCovered }: View, limit: number, minScore: number): Candidate[] {
  const best: Candidate[] = [];
  const { scale } = plane;
  const [columns, rows] = [(region.width - 1) >> 1, (region.height - 1) >> 1];
  const [change, level] = measureBlocks(plane.copy(region), region.width, columns, rows);
  sumBoxes(change, columns);
  sumBoxes(level, columns);
  const sides = [AROUND, AROUND * columns, DIAGONAL * (columns + 1), DIAGONAL * (columns - 1)].flatMap((step) => [
    step,
    -step,
  ]);
  for (let row = AROUND; row < rows - AROUND - 2; row++) {
    for (let column = AROUND, at = row * columns + column; column < columns - AROUND - 2; column++, at++) {
      const needed = Math.max(MIN_TEXTURE, MIN_CALM * change[at]);
      if (change[at - AROUND] + change[at + AROUND] < 1.5 * needed) continue;
      let side = 0;
      let texture = 0;
      let mean = 0;
      for (; side < 8 && change[at + sides[side]] > MIN_SIDE_SHARE * needed; side++) {
        texture += change[at + sides[side]] / 8;
        mean += level[at + sides[side]] / 8;
      }
      if (side < 8 || texture < needed) continue;
      const step = Math.abs(level[at] - mean);
      if (step > MAX_STEP * texture) continue;
      // Blur leaves no texture finer than a module or so, and calm spots in it by chance, so finer planes count less.
      const score = (scale ** 0.3 * texture) / (change[at] + step / 4 + MIN_TEXTURE / 4);
      if (score <= (best[limit - 1]?.score ?? minScore)) continue;
      const x = plane.left + (region.left + 2 * column + 3.5) * scale;
      const y = plane.top + (region.top + 2 * row + 3.5) * scale;
      if (!isCovered(x, y)) keep(best, { x, y, moduleSize: MODULE_PIXELS * scale, score }, limit, 5);
    }
  }
  return best;
}

export interface Calm {
  candidates: number;
  /** About how many times calmer than its surroundings a spot must be. */
  minScore: number;
  /** The finest level searched, in pixels per pixel of its own. */
  firstStep: number;
  /** Levels with more pixels are searched only in the few patches that stand out most. */
  wholeUpTo: number;
}

export function calmSpots({ candidates, minScore, firstStep, wholeUpTo }: Calm): Finder {
  const perLevel = Math.ceil(candidates / 3);
  return (view): Lead[] =>
    stepsOf(view.plane, firstStep, MIN_SIDE)
      .flatMap((step) =>
        // A blurred symbol stands out where its modules are 2 pixels, so at the level before.
        view.survey
          .regions(step / 2, 4 * wholeUpTo)
          .slice(0, perLevel)
          .flatMap((region) => candidatesIn(view.pyramid.shrink(region, step), view, perLevel, minScore)),
      )
      .sort((a, b) => b.score - a.score)
      .slice(0, candidates)
      .map((candidate) => ({ candidate, plane: view.plane, fit: fitBlurredEye, retry: true }));
}

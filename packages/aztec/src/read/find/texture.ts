import { fitHiddenEye } from '../eye/hidden-eye.js';
import { type Plane, REDUCED_MODULE_PIXELS } from '../pixels/plane.js';
import { type Candidate, keep } from './candidate.js';
import type { Finder, Lead, View } from './finder.js';

/**
 * Finds symbols by their data, for when the eye is hidden. At the resolution where a module is about two pixels, a
 * symbol changes more from pixel to pixel, in both directions and all over, than print and most other things do.
 */

/** The side of a cell in pixels, and of the window of cells that a candidate is judged by. */
const CELL = 8;
const WINDOW = 3;
/** Each cell's differences are taken at this many spots, over `LAG` pixels. */
const SPOTS = 8;
const LAG = 2;
const MODULE_PIXELS = 2.4;
/** The least mean difference, in grey levels. */
const MIN_ACTIVITY = 22;
/** Candidates are at least this many of their modules apart. */
const APART = 10;

/** For each cell, the lesser of its mean differences across and down. */
function activityOf(plane: Plane, columns: number, rows: number): Float32Array {
  const { width } = plane;
  const activity = new Float32Array(columns * rows);
  for (let row = 0, cell = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, cell++) {
      let across = 0;
      let down = 0;
      for (let spot = 0; spot < SPOTS; spot++) {
        // One spot in each row and each column of the cell.
        const at = (row * CELL + spot) * width + column * CELL + ((3 * spot) & (CELL - 1));
        const level = plane.level(at);
        across += Math.abs(plane.level(at + LAG) - level);
        down += Math.abs(plane.level(at + LAG * width) - level);
      }
      activity[cell] = Math.min(across, down) / SPOTS;
    }
  }
  return activity;
}

function addCandidates(plane: Plane, { isCovered }: View, best: Candidate[], limit: number): void {
  const [columns, rows] = [plane.width, plane.height].map((length) => Math.floor((length - LAG) / CELL));
  const activity = activityOf(plane, columns, rows);
  for (let row = 0; row + WINDOW <= rows; row++) {
    for (let column = 0; column + WINDOW <= columns; column++) {
      let score = 0;
      for (let at = row * columns + column, end = at + WINDOW * columns; at < end; at += columns)
        score += (activity[at] + activity[at + 1] + activity[at + 2]) / WINDOW ** 2;
      if (score < MIN_ACTIVITY || score <= (best[limit - 1]?.score ?? 0)) continue;
      const [x, y] = [column, row].map((cell) => (cell + WINDOW / 2) * CELL * plane.scale);
      if (!isCovered(x, y)) keep(best, { x, y, moduleSize: MODULE_PIXELS * plane.scale, score }, limit, APART);
    }
  }
}

export interface Texture {
  candidates: number;
  /** Larger planes are left out. */
  maxPixels: number;
}

export function texture({ candidates, maxPixels }: Texture): Finder {
  return (view): Lead[] => {
    const best: Candidate[] = [];
    for (let plane = view.plane; Math.min(plane.width, plane.height) >= CELL * WINDOW + LAG; plane = plane.half())
      if (plane.width * plane.height <= maxPixels) addCandidates(plane, view, best, candidates);
    return best.map((candidate) => ({
      candidate,
      plane: view.plane.reducedFor(candidate.moduleSize, REDUCED_MODULE_PIXELS + 1),
      fit: fitHiddenEye,
      retry: true,
    }));
  };
}

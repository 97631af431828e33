import { attempts } from '../attempts.js';
import { type Plan, plans } from '../effort.js';
import { fitPromisingEye } from '../eye/fit-eye.js';
import { fitHiddenEye } from '../eye/hidden-eye.js';
import type { Candidate } from '../find/candidate.js';
import type { Finder } from '../find/finder.js';
import { fullRadial, reducedRadial } from '../find/radial.js';
import { coarseRows, doubtfulRows, fineRows } from '../find/rows.js';
import { texture } from '../find/texture.js';
import type { Plane, Region } from '../pixels/plane.js';
import { lazily } from '../pixels/scratch.js';
import { DENSITY } from './patch.js';

/** What a scanner does with each frame. The search is shared among frames, so that none is slow. */

/** A frame of up to this many pixels is searched whole every time. */
const SMALL_FRAME = 250_000;
/** The fine rows cover the frame in this many turns, and the coarse ones in half as many. */
const BANDS = 4;
/** The costly finders get a tile of about this side in every so many frames. */
const TILE = 300;
const TILE_EVERY = 2;
const ANY_SIZE = Number.POSITIVE_INFINITY;

/** Runs finders on one region, and gives their leads in the whole frame. */
function within(region: Region, finders: Finder[]): Finder {
  return function* (view) {
    const part = view.windowOn(region);
    for (const find of finders) {
      for (const { candidate, fit, retry } of find(part))
        yield {
          candidate: { ...candidate, x: candidate.x + region.left, y: candidate.y + region.top },
          plane: view.plane,
          fit,
          retry,
        };
    }
  };
}

/** The `turn`-th of `count` stretches of a length, with `overlap` pixels to spare at each end: its start and its length. */
function stretch(length: number, turn: number, count: number, overlap: number): number[] {
  const start = Math.max(0, Math.floor(((turn % count) * length) / count) - overlap);
  return [start, Math.min(length, Math.ceil((((turn % count) + 1) * length) / count) + overlap) - start];
}

function band({ width, height }: Plane, turn: number, count: number, overlap: number): Region {
  const [top, rows] = stretch(height, turn, count, overlap);
  return { left: 0, top, width, height: rows };
}

/** The middle, where people hold a ticket, has every second turn. */
function tile({ width, height }: Plane, turn: number): Region {
  const [columns, rows] = [Math.ceil(width / TILE), Math.ceil(height / TILE)];
  const [[left, across], [top, down]] =
    turn & 1
      ? [stretch(width, turn >> 1, columns, 32), stretch(height, Math.floor((turn >> 1) / columns), rows, 32)]
      : [width, height].map((length) => [Math.max(0, (length - 1.2 * TILE) >> 1), Math.min(length, 1.2 * TILE)]);
  return { left, top, width: across, height: down };
}

function remembered(places: readonly Candidate[]): Finder {
  return ({ plane }) => places.map((candidate) => ({ candidate, plane, fit: fitPromisingEye, retry: false }));
}

/** @param places Where the last frame had eyes. */
export function framePlan(plane: Plane, turn: number, places: readonly Candidate[]): Plan {
  const { normal } = plans();
  const shared = {
    ...normal,
    attempts: attempts().live,
    blurAttempts: [],
    poorEyes: { count: 1, minScore: 0.55 },
    work: 1e6,
  };
  if (plane.width * plane.height <= SMALL_FRAME)
    return { ...shared, finders: [remembered(places), ...normal.finders], work: 3e6 };
  const likely = { candidates: 1, minScore: 4.5, wholeUpTo: ANY_SIZE };
  const costly = [
    reducedRadial(likely),
    turn % (4 * TILE_EVERY) ? texture({ candidates: 1, minContrast: 55 }) : fullRadial(likely),
  ];
  const finders = [
    remembered(places),
    coarseRows(4),
    within(band(plane, turn, BANDS / 2, 32), [coarseRows(2, 2), doubtfulRows]),
    within(band(plane, turn, BANDS, 12), [fineRows({ maxPixels: ANY_SIZE, thriftyAbove: 0 })]),
    ...(turn % TILE_EVERY ? [] : [within(tile(plane, turn / TILE_EVERY), costly)]),
  ];
  return { ...shared, finders, modes: { ...normal.modes, minScoreForAllLooks: ANY_SIZE }, poorEyes: normal.poorEyes };
}

/** For the picture that a stack makes, which has its eye in the middle. */
export const stackPlan: () => Plan = /* @__PURE__ */ lazily(() => {
  const middle: Finder = ({ plane }) =>
    [fitPromisingEye, fitHiddenEye].map((fit) => ({
      candidate: { x: plane.width / 2, y: plane.height / 2, moduleSize: DENSITY, score: 1 },
      plane,
      fit,
      retry: false,
    }));
  const { normal } = plans();
  return {
    ...normal,
    finders: [middle],
    attempts: attempts().stacked,
    poorEyes: { count: 1, minScore: 0.5 },
    work: 3e6,
  };
});

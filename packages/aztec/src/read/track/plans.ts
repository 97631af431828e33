import type { Eye } from '../common/eye.js';
import { lazily } from '../common/scratch.js';
import { fitPromisingEye, followEye } from '../eye/fit-eye.js';
import { fitHiddenEye } from '../eye/hidden-eye.js';
import type { Finder } from '../find/finder.js';
import { fullRadial, reducedRadial } from '../find/radial.js';
import { coarseRows, doubtfulRows, fineRows } from '../find/rows.js';
import { texture } from '../find/texture.js';
import type { Plane, Region } from '../pixels/plane.js';
import { attempts } from '../search/attempts.js';
import { type Plan, plans } from '../search/effort.js';
import { DENSITY } from './patch.js';

/** What a scanner does with each frame. The search is shared among frames, so that none is slow. */

/** A frame of up to this many pixels is searched whole every time. */
const SMALL_FRAME = 250_000;
/** The two finest scans of rows cover the frame in this many turns. */
const BANDS = 4;
/** The costly finders get a tile of about this side in every so many frames. */
const TILE = 300;
const COSTLY_EVERY = 5;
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

function remembered(eyes: readonly Eye[]): Finder {
  return ({ plane }) =>
    eyes.map((eye) => ({
      candidate: { x: eye.map.x0, y: eye.map.y0, moduleSize: eye.map.moduleSize, score: 1 },
      plane,
      fit: (_, candidate, budget) =>
        followEye(plane, eye, budget) ??
        fitPromisingEye(plane, candidate, budget) ??
        (eye.kind === 'hidden' ? fitHiddenEye(plane, candidate, budget) : null),
      retry: false,
    }));
}

/** One turn's share of the search of a large frame. */
function shareOf(plane: Plane, turn: number): Finder[] {
  const likely = { candidates: 1, minScore: 4.5, wholeUpTo: ANY_SIZE };
  const round = Math.floor(turn / COSTLY_EVERY);
  const inTile =
    round % 5 < 3
      ? [reducedRadial(likely)]
      : round % 5 < 4
        ? [texture({ candidates: 1, minContrast: 55 })]
        : [fullRadial(likely)];
  // Large modules are cheap to find anywhere, so a ticket is seen as it slides in.
  const costly = [
    reducedRadial({ ...likely, minScore: 3.9 }, 4),
    within(tile(plane, round), inTile),
    null,
    texture({ candidates: 1, minContrast: 45 }, 4),
  ];
  return [
    turn & 1 ? coarseRows(8) : coarseRows(4, 4),
    within(band(plane, turn, BANDS, 32), [coarseRows(2, 2), doubtfulRows]),
    within(band(plane, turn, BANDS, 12), [fineRows({ maxPixels: ANY_SIZE, thriftyAbove: 0 })]),
    costly[turn % COSTLY_EVERY] ?? (() => []),
  ];
}

/**
 * @param eyes Those of the last few frames.
 * @param turn Which share of a large frame is searched for others, or null for none.
 */
export function framePlan(plane: Plane, eyes: readonly Eye[], turn: number | null): Plan {
  const { normal } = plans();
  const live = { ...normal, attempts: attempts().live, blurAttempts: [] };
  if (plane.width * plane.height <= SMALL_FRAME)
    return {
      ...live,
      finders: [remembered(eyes), ...normal.finders],
      poorEyes: { count: 1, minScore: 0.55 },
      work: 3e6,
    };
  const finders = [remembered(eyes), ...(turn === null ? [] : shareOf(plane, turn))];
  return { ...live, finders, modes: { ...normal.modes, minScoreForAllLooks: ANY_SIZE }, work: 1e6 };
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

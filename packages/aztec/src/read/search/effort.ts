import { lazily } from '../common/scratch.js';
import { calmSpots } from '../find/calm.js';
import { crispEyes } from '../find/crisp.js';
import { type Finder, SMALL_IMAGE } from '../find/finder.js';
import { fullRadial, reducedRadial } from '../find/radial.js';
import { coarseRows, doubtfulRows, fineRows } from '../find/rows.js';
import { texture } from '../find/texture.js';
import type { Attempt } from '../grid/attempt.js';
import { attempts } from './attempts.js';

export type Effort = 'fast' | 'normal' | 'thorough';

/** What an effort level does. */
export interface Plan {
  /** The ways to find eyes, in order. */
  finders: readonly Finder[];
  /** The most of a large image that is taken to stand out from the rest, at each resolution. */
  salientShare: number;
  /** The ways to get from an eye to its modules, in order, and those for a poor eye with a guessed mode message. */
  attempts: readonly Attempt[];
  longShots: readonly Attempt[];
  /** Those for an eye that only a model of blur could fit. */
  blurAttempts: readonly Attempt[];
  /** The row scans' budget, how many doubtful matches are kept, and the most swing that a grainy image asks of rings. */
  rows: { workPerPixel: number; doubtfulMatches: number; maxSwing: number };
  /** How many eyes with a poor score and a damaged mode message are followed, and their least score. */
  poorEyes: { count: number; minScore: number };
  /** How many readings of a damaged mode message are tried, their least support, and which eyes get the costly looks. */
  modes: { guesses: number; minSupport: number; minScoreForAllLooks: number };
  /** An image of up to this many pixels in which nothing is read is searched again at twice its resolution. */
  maxEnlargedPixels: number;
  /** Try single colour channels too. */
  everyColour: boolean;
  /** The budget for eyes that lead to no symbol. */
  work: number;
}

const ANY_SIZE = Number.POSITIVE_INFINITY;

/** A symbol may fill a level of this many pixels, so there it need not stand out to be searched. */
const FILLABLE = 100_000;

/** `wider` is what a still gets after the normal effort has seen nothing. */
function makePlans(): Record<Effort | 'wider', Plan> {
  const { quick, usual, all, blur, longShots } = attempts();
  const fast: Plan = {
    finders: [coarseRows(), fineRows({ maxPixels: SMALL_IMAGE, thriftyAbove: SMALL_IMAGE }), doubtfulRows],
    attempts: quick,
    longShots: longShots.slice(0, 1),
    blurAttempts: [],
    salientShare: 0,
    rows: { workPerPixel: 0.2, doubtfulMatches: 3, maxSwing: 0 },
    poorEyes: { count: 0, minScore: 1 },
    modes: { guesses: 1, minSupport: 11, minScoreForAllLooks: Number.POSITIVE_INFINITY },
    maxEnlargedPixels: 0,
    everyColour: false,
    work: 2.5e6,
  };
  const likely = { candidates: 6, minScore: 3.9, wholeUpTo: FILLABLE };
  const normal: Plan = {
    finders: [
      coarseRows(),
      fineRows({ maxPixels: ANY_SIZE, thriftyAbove: SMALL_IMAGE }),
      doubtfulRows,
      crispEyes,
      reducedRadial(likely),
      fullRadial(likely),
      texture({ candidates: 2, minContrast: 45 }),
      calmSpots({ candidates: 2, minScore: 3, firstStep: 4, wholeUpTo: FILLABLE / 4 }),
    ],
    attempts: usual,
    longShots: longShots.slice(0, 1),
    blurAttempts: blur.slice(0, 1),
    salientShare: 0.05,
    rows: { workPerPixel: 0.5, doubtfulMatches: 4, maxSwing: 48 },
    poorEyes: { count: 1, minScore: 0.65 },
    modes: { guesses: 3, minSupport: 11, minScoreForAllLooks: 0.72 },
    maxEnlargedPixels: SMALL_IMAGE / 4,
    everyColour: false,
    work: 15e6,
  };
  const possible = { candidates: 12, minScore: 3.3, wholeUpTo: SMALL_IMAGE };
  const wider: Plan = {
    ...normal,
    finders: [
      fineRows({ maxPixels: ANY_SIZE, thriftyAbove: ANY_SIZE }),
      reducedRadial(possible),
      fullRadial(possible),
      texture({ candidates: 4, minContrast: 20 }),
      calmSpots({ candidates: 9, minScore: 1.8, firstStep: 2, wholeUpTo: FILLABLE }),
    ],
    salientShare: 0.15,
    rows: { workPerPixel: 1, doubtfulMatches: 0, maxSwing: 24 },
    poorEyes: { count: 2, minScore: 0.55 },
    maxEnlargedPixels: 0,
  };
  const everywhere = { candidates: 48, minScore: 2.7, wholeUpTo: ANY_SIZE };
  const thorough: Plan = {
    finders: [
      coarseRows(),
      fineRows({ maxPixels: ANY_SIZE, thriftyAbove: ANY_SIZE }),
      doubtfulRows,
      crispEyes,
      reducedRadial(everywhere),
      fullRadial(everywhere),
      texture({ candidates: 8, minContrast: 15 }),
      calmSpots({ candidates: 18, minScore: 1, firstStep: 2, wholeUpTo: ANY_SIZE }),
    ],
    attempts: all,
    longShots,
    blurAttempts: blur,
    salientShare: 0.5,
    rows: { workPerPixel: 4, doubtfulMatches: 40, maxSwing: 0 },
    poorEyes: { count: 8, minScore: 0.5 },
    modes: { guesses: 6, minSupport: 8, minScoreForAllLooks: 0.55 },
    maxEnlargedPixels: 1e6,
    everyColour: true,
    work: 100e6,
  };
  return { fast, normal, wider, thorough };
}

export const plans: typeof makePlans = /* @__PURE__ */ lazily(makePlans);

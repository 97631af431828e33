import { lazily } from '../common/scratch.js';
import { crispEyes } from '../find/crisp.js';
import { MIN_SWING } from '../find/edges.js';
import { type Finder, fromScore } from '../find/finder.js';
import { hiddenEyes } from '../find/hidden.js';
import { radial } from '../find/radial.js';
import { coarseRows, enlarged, fineRows } from '../find/rows.js';
import { blurredEyes } from '../find/symmetry.js';
import type { Attempt } from '../grid/attempt.js';
import { attempts } from './attempts.js';

export type Effort = 'fast' | 'normal' | 'thorough';

/** What an effort level does. */
export interface Plan {
  /** The ways to find eyes: over the whole picture, and then in each region. Both are in the order of work. */
  first: readonly Finder[];
  finders: readonly Finder[];
  /** The least score of a region, the largest picture that has any, and the largest that a symbol may fill. */
  minScore: number;
  maxLocated: number;
  maxFilled: number;
  /** A finder is dropped for a region after this many guesses in a row that lead to no symbol. */
  guesses: number;
  /** The ways to get from an eye to its modules, in order, and those for a poor eye with a guessed mode message. */
  attempts: readonly Attempt[];
  longShots: readonly Attempt[];
  /** Those for an eye that only a model of blur could fit. */
  blurAttempts: readonly Attempt[];
  /** How many eyes with a poor score are followed in a region, their least score, and how far off its middle they may be. */
  poorEyes: { count: number; minScore: number; maxOffCentre: number };
  /** How many readings of a damaged mode message are tried, their least support, and which eyes get the costly looks. */
  modes: { guesses: number; minSupport: number; allLooksFrom: number };
  /** Each region's budget for eyes that lead to no symbol. */
  work: number;
  /** How many fits of one eye are followed. */
  tries: number;
}

/** So many of a region's finders are for eyes that show. */
export const CLEAR_FINDERS = 4;

/** Under this many pixels, rows place an eye's modules best. Over it rays come first, since they also tell a QR code. */
const FINE_MODULE = 3;

function bySize(fine: Finder, coarse: Finder): Finder {
  return (site) => (site.region.moduleSize < FINE_MODULE ? fine : coarse)(site);
}

/**
 * The finders of a region: for eyes that show, and from the score `costly` on, for hidden and blurred ones.
 * Blur leaves less to tell a symbol by, so those start a point lower.
 */
export function findersFor(radialScore: number, costly: number, small = 2.2): Finder[] {
  const rows = fineRows(2);
  const rays = radial(radialScore, costly - 1.5);
  return [
    bySize(rows, rays),
    crispEyes,
    bySize(rays, rows),
    enlarged(small, [rows, rays]),
    fromScore(costly, hiddenEyes),
    fromScore(costly - 1, blurredEyes(costly + 0.5)),
  ];
}

function makePlans(): Record<Effort, Plan> {
  const { quick, usual, all, blur, longShots } = attempts();
  // In a textured picture, the scan gives up once it has cost about as much as the locator.
  const brief = { swing: 24, doubtful: 0, workPerPixel: 0.02 };
  const normal: Plan = {
    first: [coarseRows(brief)],
    finders: findersFor(3.9, 2.5),
    minScore: 0.5,
    maxLocated: Infinity,
    maxFilled: 25_000,
    guesses: 2,
    attempts: usual,
    longShots: longShots.slice(0, 1),
    blurAttempts: blur.slice(0, 1),
    poorEyes: { count: 1, minScore: 0.65, maxOffCentre: 6 },
    modes: { guesses: 3, minSupport: 11, allLooksFrom: 0.72 },
    work: 15e6,
    tries: 2,
  };
  const fast: Plan = {
    ...normal,
    first: [coarseRows({ swing: MIN_SWING, doubtful: 3, workPerPixel: 1 })],
    finders: [fineRows(3)],
    maxLocated: 400_000,
    guesses: 8,
    attempts: quick,
    blurAttempts: [],
    poorEyes: { count: 0, minScore: 1, maxOffCentre: 0 },
    modes: { guesses: 1, minSupport: 11, allLooksFrom: Infinity },
    work: 2.5e6,
  };
  const thorough: Plan = {
    first: [coarseRows({ swing: MIN_SWING, doubtful: 8, workPerPixel: 1 }), fineRows(8)],
    finders: findersFor(2.7, -2, 4.5),
    minScore: -3,
    maxLocated: Infinity,
    maxFilled: 1e6,
    guesses: 8,
    attempts: all,
    longShots,
    blurAttempts: blur,
    poorEyes: { count: 4, minScore: 0.5, maxOffCentre: 12 },
    modes: { guesses: 6, minSupport: 8, allLooksFrom: 0.55 },
    work: 100e6,
    tries: 4,
  };
  return { fast, normal, thorough };
}

export const plans: typeof makePlans = /* @__PURE__ */ lazily(makePlans);

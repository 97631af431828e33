import { byMatching } from './blur/attempt.js';
import { calmSpots } from './find/calm.js';
import { type Finder, SMALL_IMAGE } from './find/finder.js';
import { fullRadial, reducedRadial } from './find/radial.js';
import { coarseRows, doubtfulRows, fineRows } from './find/rows.js';
import { texture } from './find/texture.js';
import { type Attempt, byEdges, type Geometry, inEvenLight } from './grid/attempt.js';
import { ALL_LOOKS, type Look, QUICK_LOOKS } from './mode/looks.js';
import { lazily } from './pixels/scratch.js';

export type Effort = 'fast' | 'normal' | 'thorough';

/** What an effort level does. */
export interface Plan {
  /** The ways to find eyes, in order. */
  finders: readonly Finder[];
  /** The ways to get from an eye to its modules, in order, and those for a poor eye with a guessed mode message. */
  attempts: readonly Attempt[];
  longShots: readonly Attempt[];
  /** Those for an eye that only a model of blur could fit. */
  blurAttempts: readonly Attempt[];
  /** The ways to judge the core, in order, until its mode message is certain. */
  looks: readonly Look[];
  /** The row scans' budget, and how many of their doubtful matches are kept. */
  rows: { workPerPixel: number; doubtfulMatches: number };
  /** How many eyes with a poor score and a damaged mode message are followed, and their least score. */
  poorEyes: { count: number; minScore: number };
  /** Readings of a damaged mode message to try. */
  modeGuesses: number;
  /** An image of up to this many pixels in which nothing is read is searched again at twice its resolution. */
  maxEnlargedPixels: number;
  /** Try single colour channels too. */
  everyColour: boolean;
  /** The budget for eyes that lead to no symbol. */
  work: number;
}

const ANY_SIZE = Number.POSITIVE_INFINITY;

function bent(spacing: number, window: number, patch?: number): Geometry {
  return { kind: 'bent', stiffness: { spacing, window, patch }, measureTwice: true };
}

function makePlans(): Record<Effort, Plan> {
  const eyeOnly = byEdges({ geometry: { kind: 'eye-only' }, threshold: true });
  // A read that needed much repair may owe that to a poor mesh. The eye's own map is the likeliest to be poor.
  const flat = byEdges({ geometry: { kind: 'flat', density: 1 }, threshold: true, improvesBelow: 0.8 });
  const gentlyBent = byEdges({
    geometry: { kind: 'bent', stiffness: { spacing: 4, window: 1.1 } },
    threshold: true,
    equalize: { sharpen: 0.5 },
    improvesBelow: 0.25,
  });
  const flatAndNoisy = byEdges({
    geometry: { kind: 'flat', density: 4 },
    resample: true,
    spread: 0.2,
    equalize: { sharpen: 0.5 },
  });
  const curved = byEdges({ geometry: bent(3, 0.9), resample: true, equalize: { sharpen: 0.3 } });
  const bentAndBlurred = byEdges({ geometry: bent(4, 2), resample: true, equalize: { sharpen: 0.8 } });
  const crumpled = byEdges({ geometry: bent(2, 1), equalize: { sharpen: 0.3 } });
  const folded = byEdges({ geometry: bent(2, 0.9, 1), equalize: { sharpen: 0.3 } });
  const bentAndNoisy = byEdges({ geometry: bent(3, 1.5), resample: true, spread: 0.25, equalize: { sharpen: 0.5 } });
  const flatAndBlurred = byEdges({ geometry: { kind: 'flat', density: 8 }, equalize: { sharpen: 0.9 } });

  const blurred = byMatching({
    suppleness: { terms: [0.02, 0.04, 0.05, 0.015], wrinkles: 0 },
    start: 0,
    rounds: 2,
    step: 3,
  });
  const curving = [0.02, 0.04, 0.15, 0.08, 0.02];
  const blurredAndBent = byMatching({ suppleness: { terms: curving, wrinkles: 0.15 }, start: 0, rounds: 2, step: 1 });
  const blurredAndCurved = byMatching({ suppleness: { terms: curving, wrinkles: 0 }, start: 1, rounds: 3, step: 1 });
  const creased = byEdges({ geometry: { kind: 'traced', spacing: 2 }, threshold: true, equalize: { sharpen: 0.3 } });
  const wrapped = byEdges({
    geometry: { kind: 'traced', spacing: 2, smoothed: { terms: [0.1, 0.2, 0.2, 0.2, 0.1], wrinkles: 0 } },
    threshold: true,
    equalize: { sharpen: 0.3 },
  });
  const shadowed = inEvenLight([gentlyBent, blurredAndBent]);
  const fast: Plan = {
    finders: [coarseRows, fineRows({ maxPixels: SMALL_IMAGE, thriftyAbove: SMALL_IMAGE }), doubtfulRows],
    attempts: [eyeOnly, flat, gentlyBent],
    blurAttempts: [],
    longShots: [gentlyBent],
    looks: QUICK_LOOKS,
    rows: { workPerPixel: 0.2, doubtfulMatches: 3 },
    poorEyes: { count: 0, minScore: 1 },
    modeGuesses: 1,
    maxEnlargedPixels: 0,
    everyColour: false,
    work: 2.5e6,
  };
  const middle = { candidates: 6, wholeUpTo: SMALL_IMAGE };
  const normal: Plan = {
    finders: [
      coarseRows,
      fineRows({ maxPixels: ANY_SIZE, thriftyAbove: SMALL_IMAGE }),
      doubtfulRows,
      reducedRadial(middle),
      fullRadial(middle),
      texture({ candidates: 1, maxPixels: SMALL_IMAGE }),
      calmSpots({ candidates: 1, maxPixels: SMALL_IMAGE / 4 }),
    ],
    attempts: [
      ...fast.attempts,
      flatAndNoisy,
      curved,
      bentAndBlurred,
      crumpled,
      folded,
      creased,
      wrapped,
      blurred,
      shadowed,
    ],
    blurAttempts: [blurred],
    longShots: [gentlyBent],
    looks: ALL_LOOKS,
    rows: { workPerPixel: 0.5, doubtfulMatches: 4 },
    poorEyes: { count: 1, minScore: 0.65 },
    modeGuesses: 3,
    maxEnlargedPixels: SMALL_IMAGE / 4,
    everyColour: false,
    work: 15e6,
  };
  const everywhere = { candidates: 48, wholeUpTo: ANY_SIZE };
  const thorough: Plan = {
    finders: [
      coarseRows,
      fineRows({ maxPixels: ANY_SIZE, thriftyAbove: ANY_SIZE }),
      doubtfulRows,
      reducedRadial(everywhere),
      fullRadial(everywhere),
      texture({ candidates: 6, maxPixels: ANY_SIZE }),
      calmSpots({ candidates: 18, maxPixels: ANY_SIZE }),
    ],
    attempts: [
      ...normal.attempts,
      bentAndNoisy,
      flatAndBlurred,
      blurredAndBent,
      blurredAndCurved,
      inEvenLight([curved, blurredAndCurved]),
    ],
    blurAttempts: [blurred, blurredAndBent, blurredAndCurved],
    longShots: [gentlyBent, blurred],
    looks: ALL_LOOKS,
    rows: { workPerPixel: 4, doubtfulMatches: 40 },
    poorEyes: { count: 8, minScore: 0.5 },
    modeGuesses: 6,
    maxEnlargedPixels: 1e6,
    everyColour: true,
    work: 100e6,
  };
  return { fast, normal, thorough };
}

export const plans: () => Record<Effort, Plan> = /* @__PURE__ */ lazily(makePlans);

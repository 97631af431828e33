import type { Stiffness } from './grid/grow-mesh.js';

export type Effort = 'fast' | 'normal' | 'thorough';

/** One way to get from an eye to its modules. */
export interface Attempt {
  /** How the mesh bends; or for a flat one, the density of its patches, with 0 for the eye's own map. */
  mesh: Stiffness | number;
  /** Measure the mesh a second time. */
  relax?: boolean;
  /** Threshold the modules before, or instead of, equalizing them. */
  plain?: boolean;
  /** The share of its neighbours that is taken off each module to start the equalizer; absent for no equalizer. */
  sharpen?: number;
  /** Sample this many modules off centre too. */
  spread?: number;
  /** First average large modules' pixels, or interpolate between those of very small ones. */
  resample?: boolean;
}

/** What an effort level does. */
export interface Plan {
  attempts: readonly Attempt[];
  /** Readings of a damaged mode message to try. */
  modeGuesses: number;
  /** How many eyes with a poor score and a damaged mode message are followed. */
  poorEyes: number;
  /** The least score of such an eye. */
  minPoorScore: number;
  /** Larger images are not scanned for modules of under 3 pixels. */
  maxFinePixels: number;
  /** How many of the rows' doubtful matches are followed. */
  doubtfulMatches: number;
  /** The places that the radial search offers per megapixel, at full resolution and again at the lower ones; 0 for no search. */
  radialCandidates: number;
  /** It covers all of an image of up to this many pixels, and the middle of a larger one, where the row scan is thrifty too. */
  radialPixels: number;
  /** An image of up to this many pixels in which nothing is read is searched again at twice its resolution. */
  maxEnlargedPixels: number;
  /** Try single colour channels too. */
  everyColour: boolean;
  /** The budget for eyes that lead to no symbol, and the row scan's per pixel. */
  work: number;
  scanWorkPerPixel: number;
}

export const SMALL_IMAGE = 400_000;

const ATTEMPTS: readonly Attempt[] = [
  { mesh: 0, plain: true },
  { mesh: 1, plain: true },
  { mesh: { spacing: 4, window: 1.1 }, plain: true, sharpen: 0.5 },
  { mesh: 4, sharpen: 0.5, spread: 0.2, resample: true },
  { mesh: { spacing: 3, window: 0.9 }, relax: true, sharpen: 0.3, resample: true },
  { mesh: { spacing: 4, window: 2 }, relax: true, sharpen: 0.8, resample: true },
  { mesh: { spacing: 2, window: 1 }, relax: true, sharpen: 0.3 },
  { mesh: { spacing: 2, window: 0.9, patch: 1 }, relax: true, sharpen: 0.3 },
  { mesh: { spacing: 3, window: 1.5 }, relax: true, sharpen: 0.5, spread: 0.25, resample: true },
  { mesh: 8, sharpen: 0.9 },
];

export const PLANS: Record<Effort, Plan> = {
  fast: {
    attempts: /* @__PURE__ */ ATTEMPTS.slice(0, 3),
    modeGuesses: 1,
    poorEyes: 0,
    minPoorScore: 1,
    maxFinePixels: SMALL_IMAGE,
    doubtfulMatches: 3,
    radialCandidates: 0,
    radialPixels: SMALL_IMAGE,
    maxEnlargedPixels: 0,
    everyColour: false,
    work: 2.5e6,
    scanWorkPerPixel: 0.2,
  },
  normal: {
    attempts: /* @__PURE__ */ ATTEMPTS.slice(0, 8),
    modeGuesses: 3,
    poorEyes: 1,
    minPoorScore: 0.65,
    maxFinePixels: Number.POSITIVE_INFINITY,
    doubtfulMatches: 4,
    radialCandidates: 6,
    radialPixels: SMALL_IMAGE,
    maxEnlargedPixels: SMALL_IMAGE / 4,
    everyColour: false,
    work: 15e6,
    scanWorkPerPixel: 0.5,
  },
  thorough: {
    attempts: ATTEMPTS,
    modeGuesses: 6,
    poorEyes: 8,
    minPoorScore: 0.5,
    maxFinePixels: Number.POSITIVE_INFINITY,
    doubtfulMatches: 40,
    radialCandidates: 48,
    radialPixels: Number.POSITIVE_INFINITY,
    maxEnlargedPixels: 1e6,
    everyColour: true,
    work: 100e6,
    scanWorkPerPixel: 4,
  },
};

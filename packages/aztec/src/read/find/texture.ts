import { fitHiddenEye } from '../eye/hidden-eye.js';
import { type Finder, type Lead, stepsOf } from './finder.js';

/** A symbol stands out most at the level where its modules are about this many pixels. */
const MODULE_PIXELS = 2.4;
const MIN_SIDE = 32;

export interface Texture {
  candidates: number;
  /** In grey levels. */
  minContrast: number;
}

/** Symbols by their data, for when the eye is hidden, at the places that stand out most. */
export function texture({ candidates, minContrast }: Texture, firstStep = 1): Finder {
  return ({ plane, survey, isCovered }): Lead[] =>
    stepsOf(plane, firstStep, MIN_SIDE)
      .flatMap((step) =>
        survey.patches(step).map(({ x, y, contrast }) => ({
          x: x * plane.scale,
          y: y * plane.scale,
          moduleSize: MODULE_PIXELS * step * plane.scale,
          // Large modules stand out as much at coarser levels, whose samples skip them.
          score: contrast / step ** 0.25,
        })),
      )
      .filter(({ x, y, score }) => score >= minContrast && !isCovered(x, y))
      .sort((a, b) => b.score - a.score)
      .slice(0, candidates)
      .map((candidate) => ({ candidate, plane, fit: fitHiddenEye, retry: true }));
}

import { fitHiddenEye } from '../eye/hidden-eye.js';
import type { Point } from '../geometry/perspective.js';
import type { Finder, Lead } from './finder.js';

/** A hidden eye's fit starts this many modules from the middle, clear of what hides it. */
export const CLEARANCE = 11;
/** A fit finds the centre from this many modules away. In a small region, both shrink. */
const REACH = 14;
const SMALL_REGION = 66;

/**
 * Finds eyes that do not show, by where they must be: amid the symbol. Its leads lie near the region's middle, and then
 * ever farther out. A fit that reads modules and finds no eye among them has seen all of a small region, so it is the last.
 */
export const hiddenEyes: Finder = function* ({ region, isCovered }) {
  const { moduleSize, width, height } = region;
  const unit = Math.min(moduleSize, Math.min(width, height) / SMALL_REGION);
  const between = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y) / unit;
  const miss = (place: Point): number => Math.abs(between(place, region) - CLEARANCE);
  let isMissed = false;
  const fit: Lead['fit'] = (plane, candidate, budget) =>
    fitHiddenEye(plane, candidate, budget, () => {
      isMissed = true;
    });
  const tried: Point[] = [];
  for (const place of [region, ...region.windows].sort((a, b) => miss(a) - miss(b))) {
    const { x, y } = place;
    if (isMissed && unit < moduleSize) return;
    if (isCovered(x, y, moduleSize) || tried.some((other) => between(place, other) < REACH)) continue;
    tried.push(place);
    yield { candidate: { x, y, moduleSize, score: 0 }, fit };
  }
};

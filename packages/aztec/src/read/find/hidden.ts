import { fitHiddenEye } from '../eye/hidden-eye.js';
import type { Point } from '../geometry/perspective.js';
import type { Finder } from './finder.js';

/** A hidden eye's fit starts this many modules from the middle, clear of what hides it. */
export const CLEARANCE = 11;
/** A fit finds the centre from this many modules away. In a region of fewer modules than this, both shrink. */
const REACH = 14;
const SMALL_REGION = 66;

/** Finds eyes that do not show, by where they must be: near the region's middle, or else ever farther out. */
export const hiddenEyes: Finder = {
  *find({ plane, region, isCovered }) {
    const { moduleSize, width, height } = region;
    const unit = Math.min(moduleSize, Math.min(width, height) / SMALL_REGION);
    const between = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y) / unit;
    const miss = (place: Point): number => Math.abs(between(place, region) - CLEARANCE);
    const tried: Point[] = [];
    for (const place of [region, ...region.windows].sort((a, b) => miss(a) - miss(b))) {
      const { x, y } = place;
      if (isCovered(x, y, moduleSize) || tried.some((other) => between(place, other) < REACH)) continue;
      tried.push(place);
      yield [{ x, y, moduleSize, score: 0 }, plane];
    }
  },
  fit: fitHiddenEye,
};

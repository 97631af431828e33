import { fitBlurredEye } from '../eye/blurred-eye.js';
import { findLattice, hiddenEyeOn } from '../eye/hidden-eye.js';
import type { Point } from '../geometry/perspective.js';
import type { Finder, Lead, Site } from './finder.js';

/** Finds eyes that do not show, by where they must be: amid the symbol. */

/** A hidden eye's fit starts this many modules from the middle, clear of what hides it. */
export const CLEARANCE = 11;
/** A fit finds the centre from this many modules away. In a small region, both shrink. */
const REACH = 14;
const SMALL_REGION = 66;
/** Another finder's place is within this many half modules of the centre. */
export const NEAR_SLACK = 4;
/** Sharper regions, in modules, have no blurred eye. */
const MIN_BLUR = 0.25;
/** Heavy blur leaves only runs of modules to be seen, so the locator takes them for this much larger than they are. */
const BLURRED_EXCESS = 1.25;

/** Leads from `clearance` modules off the region's middle, and then from ever farther out. */
function* aroundMiddle({ region, isCovered }: Site, clearance: number, fit: Lead['fit']): Generator<Lead> {
  const { moduleSize, width, height } = region;
  const unit = Math.min(moduleSize, Math.min(width, height) / SMALL_REGION);
  const between = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y) / unit;
  const miss = (place: Point): number => Math.abs(between(place, region) - clearance);
  const tried: Point[] = [];
  for (const place of [region, ...region.windows].sort((a, b) => miss(a) - miss(b))) {
    const { x, y } = place;
    if (isCovered(x, y, moduleSize) || tried.some((other) => between(place, other) < REACH)) continue;
    tried.push(place);
    yield { candidate: { x, y, moduleSize, score: 0 }, fit };
  }
}

/** A fit that reads modules and finds no eye among them has seen all of a small region, so no other follows it. */
export const hiddenEyes: Finder = function* (site) {
  const { moduleSize, width, height } = site.region;
  let isMissed = false;
  const fit: Lead['fit'] = (plane, candidate, budget) => {
    const lattice = findLattice(plane, candidate, budget);
    const found = lattice && hiddenEyeOn(plane, lattice, budget);
    if (lattice && !found) isMissed = true;
    return found;
  };
  for (const lead of aroundMiddle(site, CLEARANCE, fit))
    if (!isMissed || Math.min(width, height) >= SMALL_REGION * moduleSize) yield lead;
};

/** Eyes under heavy blur, at the places that `near` offers, and then by the middle. */
export function blurredEyes(near: Finder): Finder[] {
  const fitWithin =
    ({ region }: Site, slack?: number): Lead['fit'] =>
    (plane, candidate, budget) =>
      fitBlurredEye(plane, { ...candidate, moduleSize: region.moduleSize / BLURRED_EXCESS }, budget, slack);
  const atPlaces: Finder = (site) =>
    [...near(site)].map(({ candidate }) => ({ candidate, fit: fitWithin(site, NEAR_SLACK) }));
  const byMiddle: Finder = (site) => aroundMiddle(site, 0, fitWithin(site));
  return [atPlaces, byMiddle].map((find) => (site) => (site.region.blur < MIN_BLUR ? [] : find(site)));
}

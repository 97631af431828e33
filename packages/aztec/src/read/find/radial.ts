import { contains } from '../common/box.js';
import type { Candidate, Covered } from '../common/candidate.js';
import { fitEye } from '../eye/fit-eye.js';
import { grown, MAX_SMALL_MODULE } from '../locate/region.js';
import { enlarge } from '../pixels/enlarge.js';
import type { Plane } from '../pixels/plane.js';
import { smooth } from '../pixels/smooth.js';
import type { Finder, Scope } from './finder.js';
import { searchRadially } from './radial-gradient.js';

/** The search is best from 2 to 4 pixels per module. Near either end, it is made at both resolutions. */
const LEAST_MODULE_PIXELS = [2.2, 1.1];
/** An eye at the edge of a region needs this many pixels around it. */
const MARGIN = 6;
/** A sweep of eye sizes is costly, so it takes a better score than most candidates have. */
const MIN_SWEPT_SCORE = 4;
const PIXEL_COST = 0.4;
const ENLARGING_COST = 6;
const SMOOTHING_COST = 0.8;
/** How many modules around a region are near it. */
const NEARBY = 30;

/** The candidates of a region in one copy of the picture, each with that copy. */
function candidatesAt(level: Plane, { region, isCovered, budget }: Scope): [Candidate, Plane][] {
  const box = level.boxOf(region, MARGIN);
  if (!budget.pay(PIXEL_COST * box.width * box.height)) return [];
  const found = searchRadially(level, box, isCovered);
  return found.map((candidate) => [{ ...candidate, wantsSweep: candidate.score >= MIN_SWEPT_SCORE }, level]);
}

/** Finds marked, blurred and dim eyes by the directions of their gradients. */
export const radialGradients: Finder = {
  find(scope) {
    const { plane, region } = scope;
    const levels = new Set<Plane>(LEAST_MODULE_PIXELS.map((pixels) => plane.reducedFor(region.moduleSize, pixels)));
    return [...levels].flatMap((level) => candidatesAt(level, scope)).sort(([a], [b]) => b.score - a.score);
  },
  fit: fitEye,
};

/** The same in a region of small modules, at twice its resolution. */
export const enlargedGradients: Finder = {
  find(scope) {
    const { plane, region, budget } = scope;
    const box = plane.boxOf(region, MARGIN);
    if (region.moduleSize > MAX_SMALL_MODULE || !budget.pay(ENLARGING_COST * box.width * box.height)) return [];
    return candidatesAt(enlarge(plane, box), scope);
  },
  fit: fitEye,
};

/** The same with noise and dither averaged out first. */
export const smoothedGradients: Finder = {
  find(scope) {
    const { plane, region, budget } = scope;
    const level = plane.reducedFor(region.moduleSize, LEAST_MODULE_PIXELS[0]);
    const box = level.boxOf(region, MARGIN);
    if (!budget.pay(SMOOTHING_COST * box.width * box.height)) return [];
    return radialGradients.find({ ...scope, plane: smooth(level.part(level.copy(box), box), 1) });
  },
  fit: fitEye,
};

/** The same around a region, which may hold only a part of a bent or stretched symbol, and not its eye. */
export const nearbyGradients: Finder = {
  find(scope) {
    const { region, isCrowded } = scope;
    if (isCrowded) return [];
    const around = { ...grown(region, NEARBY * region.moduleSize), moduleSize: region.moduleSize / Math.SQRT2 };
    const isCovered: Covered = (x, y, moduleSize) => contains(region, x, y) || scope.isCovered(x, y, moduleSize);
    return radialGradients.find({ ...scope, region: around, isCovered });
  },
  fit: fitEye,
};

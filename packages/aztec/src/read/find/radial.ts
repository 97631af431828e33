import { fitEye, fitPromisingEye } from '../eye/fit-eye.js';
import type { Plane } from '../pixels/plane.js';
import { type Finder, type Lead, leadsIn } from './finder.js';
import { searchRadially } from './radial-gradient.js';

/** The search is best from 2 to 4 pixels per module. Near either end, it is made at both levels. */
const LEAST_MODULE_PIXELS = [2.2, 1.1];
/** An eye at the edge of a region needs this many pixels around it. */
const MARGIN = 6;
/** In a likely region, the best candidate gets the costlier fit, and so does any other with this score. */
const PROMISING_SCORE = 5;

/**
 * Marked, blurred and dim eyes.
 * @param minScore A perfect eye scores about 9, and random modules 0 ± 1.
 * @param likely The score of a likely region.
 */
export function radial(minScore: number, likely: number): Finder {
  return ({ plane, region, score, isCovered }): Lead[] => {
    const levels = new Set<Plane>(LEAST_MODULE_PIXELS.map((pixels) => plane.reducedFor(region.moduleSize, pixels)));
    const wanted = { limit: leadsIn(region), minScore, isCovered };
    return [...levels]
      .flatMap((level) =>
        searchRadially(level, level.boxOf(region, MARGIN), wanted).map((candidate) => ({ candidate, plane: level })),
      )
      .sort((a, b) => b.candidate.score - a.candidate.score)
      .map((lead, rank) => ({
        ...lead,
        fit: score >= likely && (rank === 0 || lead.candidate.score >= PROMISING_SCORE) ? fitPromisingEye : fitEye,
      }));
  };
}

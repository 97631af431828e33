import type { Candidate } from '../common/candidate.js';
import type { Plane } from '../pixels/plane.js';
import type { Finder, Scope } from './finder.js';
import { hiddenEyes } from './hidden.js';
import { enlargedGradients, nearbyGradients, radialGradients, smoothedGradients } from './radial.js';
import { blurredEyes } from './symmetry.js';
import { unsmoothedEyes } from './unsmoothed.js';

/** The ways to find an eye in a region. They know nothing of each other, and take turns, the cheapest first. */
export const FINDERS: Record<string, Finder> = {
  unsmoothedEyes,
  radialGradients,
  enlargedGradients,
  hiddenEyes,
  blurredEyes,
  smoothedGradients,
  nearbyGradients,
};

/** A later candidate is seldom the eye, so each round after the first takes twice the work to earn, from this much on. */
const ROUND_WORK = 3e5;

/** A candidate, with the copy of the picture that shows it and the way to fit an eye to it. */
interface Offer {
  candidate: Candidate;
  plane: Plane;
  fit: Finder['fit'];
}

function* offersOf({ find, fit }: Finder, scope: Scope): Generator<Offer> {
  for (const [candidate, plane] of find(scope))
    if (!scope.isCovered(candidate.x, candidate.y, candidate.moduleSize)) yield { candidate, plane, fit };
}

/** Each finder's best candidate, then each one's second best, and so on, for as long as the region has work left. */
export function* candidatesIn(scope: Scope): Generator<Offer> {
  const finders = Object.values(FINDERS).map((finder) => offersOf(finder, scope));
  const rounds = Math.max(1, Math.log2(scope.budget.left / ROUND_WORK));
  for (let round = 0; round < rounds; round++) {
    for (const offers of finders) {
      if (scope.budget.exhausted) return;
      const next = offers.next();
      if (!next.done) yield next.value;
    }
  }
}

import { fitEye, fitPromisingEye } from '../eye/fit-eye.js';
import { type Finder, type Lead, stepsOf, type View } from './finder.js';
import { searchRadially } from './radial-gradient.js';

export interface Radial {
  /** The places offered per megapixel. */
  candidates: number;
  /** A perfect eye scores about 9, and random modules 0 ± 1. */
  minScore: number;
  /** Levels with more pixels are searched only where they stand out. */
  wholeUpTo: number;
}

/** The search needs this many pixels each way. */
const MIN_SIDE = 24;
/** The share of the candidates, from the best, that get the costlier fit. */
const PROMISING_SHARE = 0.3;

function leadsAt(steps: number[], view: View, { candidates, minScore, wholeUpTo }: Radial): Lead[] {
  const megapixels = (view.plane.width * view.plane.height) / 1e6;
  const limit = Math.ceil(candidates * Math.max(1, view.wantsAll ? megapixels / 2 : Math.sqrt(megapixels)));
  return steps
    .flatMap((step) => view.survey.regions(step, wholeUpTo).map((region) => view.pyramid.shrink(region, step)))
    .flatMap(({ plane, region }) =>
      searchRadially(plane, region, { limit, minScore, isCovered: view.isCovered }).map((candidate) => ({
        candidate,
        plane,
      })),
    )
    .sort((a, b) => b.candidate.score - a.candidate.score)
    .slice(0, limit)
    .map((lead, rank) => ({ ...lead, fit: rank < limit * PROMISING_SHARE ? fitPromisingEye : fitEye, retry: true }));
}

/** Marked, blurred and dim eyes, at half the resolution and below. */
export function reducedRadial(settings: Radial, firstStep = 2): Finder {
  return (view) => leadsAt(stepsOf(view.plane, firstStep, MIN_SIDE), view, settings);
}

/** The same at full resolution, which costs three times as much as all the others together. */
export function fullRadial(settings: Radial): Finder {
  return (view) => leadsAt(stepsOf(view.plane, 1, MIN_SIDE).slice(0, 1), view, settings);
}

import { fitEye, fitPromisingEye } from '../eye/fit-eye.js';
import { middleOf, type Plane, REDUCED_MODULE_PIXELS } from '../pixels/plane.js';
import type { Finder, Lead, View } from './finder.js';
import { searchRadially } from './radial-gradient.js';

export interface Radial {
  /** The places offered per megapixel. */
  candidates: number;
  /** All of an image of up to this many pixels is searched, and the middle of a larger one. */
  wholeUpTo: number;
}

/** The search needs this many pixels each way. */
const MIN_SIDE = 24;
/** The share of the candidates, from the best, that get the costlier fit. */
const PROMISING_SHARE = 0.3;
/** The middle of a large image is at most this share of the pixels at each resolution. */
const MIDDLE_SHARE = 0.25;
/** A large image with less fine detail than one stretch per this many pixels is not searched at full resolution. */
const PIXELS_PER_BUSY_STRETCH = 4000;

function leadsIn(planes: Plane[], { plane: source, wantsAll }: View, { candidates, wholeUpTo }: Radial): Lead[] {
  const pixels = source.width * source.height;
  const limit = Math.ceil(candidates * (wantsAll ? Math.max(2, pixels / 1e6) : Math.max(1, Math.sqrt(pixels / 1e6))));
  const searched = (plane: Plane): number => Math.max(wholeUpTo / plane.scale ** 2, pixels * MIDDLE_SHARE);
  return planes
    .flatMap((plane) => searchRadially(plane, middleOf(plane, searched(plane)), limit))
    .sort((a, b) => b.score - a.score)
    .slice(0, limit)
    .map((candidate, rank) => ({
      candidate,
      plane: source.reducedFor(candidate.moduleSize, REDUCED_MODULE_PIXELS - 0.5),
      fit: rank < limit * PROMISING_SHARE ? fitPromisingEye : fitEye,
      retry: true,
    }));
}

/** Marked, blurred and dim eyes, at half the resolution and below. */
export function reducedRadial(settings: Radial): Finder {
  return (view) => {
    const planes: Plane[] = [];
    for (let plane = view.plane; Math.min(plane.width, plane.height) >= 2 * MIN_SIDE; plane = plane.half())
      planes.push(plane.half());
    return leadsIn(planes, view, settings);
  };
}

/** The same at full resolution, which costs three times as much as all the others together. */
export function fullRadial(settings: Radial): Finder {
  return (view) => {
    const { width, height } = view.plane;
    const mayHelp =
      width * height <= settings.wholeUpTo || view.rows.busyStretches * PIXELS_PER_BUSY_STRETCH > width * height;
    return mayHelp && Math.min(width, height) >= MIN_SIDE ? leadsIn([view.plane], view, settings) : [];
  };
}

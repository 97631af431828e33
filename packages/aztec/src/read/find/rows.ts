import type { Candidate } from '../common/candidate.js';
import { fitEye, fitPromisingEye } from '../eye/fit-eye.js';
import type { Finder, Lead, View } from './finder.js';

function* asLeads({ plane }: View, candidates: Iterable<Candidate>): Generator<Lead> {
  for (const candidate of candidates)
    yield { candidate, plane, fit: candidate.score === 1 ? fitPromisingEye : fitEye, retry: false };
}

/** Clear eyes with modules of about 3 pixels or more, in passes that step over from `coarsest` down to `finest` pixels. */
export function coarseRows(finest = 2, coarsest: number = Number.POSITIVE_INFINITY): Finder {
  return (view) => asLeads(view, view.rows.scanCoarsely(finest, coarsest));
}

export interface FineRows {
  /** Larger images are left out. */
  maxPixels: number;
  /** In larger images, fewer rows are read whole. */
  thriftyAbove: number;
}

/** Clear eyes with smaller modules. */
export function fineRows({ maxPixels, thriftyAbove }: FineRows): Finder {
  return (view) => {
    const pixels = view.plane.width * view.plane.height;
    return pixels > maxPixels ? [] : asLeads(view, view.rows.scanFinely(pixels > thriftyAbove));
  };
}

/** The best of the matches that the scans before it put aside. */
export const doubtfulRows: Finder = (view) => asLeads(view, view.rows.doubtful);

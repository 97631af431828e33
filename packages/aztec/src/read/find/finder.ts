import type { Budget } from '../common/budget.js';
import type { Candidate, Covered } from '../common/candidate.js';
import type { Eye } from '../common/eye.js';
import type { Square } from '../common/square.js';
import type { Region } from '../locate/region.js';
import type { Plane } from '../pixels/plane.js';

/** Where a finder is to look. */
export interface Site {
  plane: Plane;
  region: Region;
  /** The region's score, with what the rest of the picture has shown. */
  score: number;
  isCovered: Covered;
}

/** A candidate, and how to follow it. */
export interface Lead {
  candidate: Candidate;
  /** The resolution to fit the eye at, if not the image's own. */
  plane?: Plane;
  /** How to get from the candidate to its eye, or to the other barcode that it lies in. */
  fit: (plane: Plane, candidate: Candidate, budget: Budget) => Eye | Square | null;
  /** It is one of several plain sightings of an eye, of which the first speaks for all. Other leads are guesses. */
  isPlain?: boolean;
}

/** Offers leads, the likeliest first. The search stops asking once it is done, so later ones cost nothing. */
export type Finder = (site: Site) => Iterable<Lead>;

/** Spares a costly finder the regions that are too unlikely to be worth it. */
export function fromScore(minScore: number, find: Finder): Finder {
  return (site) => (site.score >= minScore ? find(site) : []);
}

/** Which candidates a search of some pixels is to keep. */
export interface Wanted {
  limit: number;
  minScore: number;
  isCovered: Covered;
}

/** How many leads a region is worth, since symbols that lie side by side make a single one. */
export function leadsIn({ windows }: Region): number {
  return 8 + (windows.length >> 1);
}

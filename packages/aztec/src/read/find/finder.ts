import type { Budget } from '../common/budget.js';
import type { Candidate, Covered } from '../common/candidate.js';
import type { Eye } from '../common/eye.js';
import type { Square } from '../common/square.js';
import type { Region } from '../locate/region.js';
import type { Plane } from '../pixels/plane.js';

/** What a finder is given. */
export interface Scope {
  plane: Plane;
  region: Region;
  isCovered: Covered;
  /** Other barcodes have been told in the picture, so what lies around the region is likely one of those. */
  isCrowded?: boolean;
  budget: Budget;
  /** The most that will be spent on the symbol around an eye that is found. */
  symbolWork: number;
}

/** One way to find eyes in a region. */
export interface Finder {
  /**
   * Its candidates, the likeliest first, each with the copy of the picture in which to fit it. The search stops asking
   * once it is done, so later ones cost nothing.
   */
  find(scope: Scope): Iterable<[Candidate, Plane]>;
  /** The eye at one of them, or the other barcode that it lies in, or null. */
  fit(plane: Plane, candidate: Candidate, budget: Budget): Eye | Square | null;
}

import type { Budget } from '../common/budget.js';
import type { Candidate } from '../common/candidate.js';
import type { Eye } from '../common/eye.js';
import type { Plane, Region } from '../pixels/plane.js';
import type { Pyramid } from '../pixels/shrink.js';
import type { RowScanner } from './row-scanner.js';
import type { Survey } from './survey.js';

/** One grey version of an image, as the finders see it. */
export interface View {
  plane: Plane;
  /** Every symbol is wanted, and not just the first. */
  wantsAll: boolean;
  /** Where to look, and the image at lower resolutions. */
  survey: Survey;
  pyramid: Pyramid;
  /** The finders that scan rows share what they saw through this. */
  rows: RowScanner;
  /** A region as an image of its own. */
  windowOn(region: Region): View;
  /** Whether a place lies in a symbol that has been read. */
  isCovered: (x: number, y: number) => boolean;
}

/** A candidate, and how to follow it. */
export interface Lead {
  candidate: Candidate;
  /** The resolution to fit the eye at. */
  plane: Plane;
  /** How to get from the candidate to its eye. */
  fit: (plane: Plane, candidate: Candidate, budget: Budget) => Eye | null;
  /** Follow it even if another finder's lead to the same eye has failed. */
  retry: boolean;
}

/** Offers leads, the likeliest first. The search stops asking once it is done, so later ones cost nothing. */
export type Finder = (view: View) => Iterable<Lead>;

export const SMALL_IMAGE = 400_000;

/** How many times the usual number of doubtful leads an image gets. */
export function roomIn({ width, height }: Plane, wantsAll: boolean): number {
  return wantsAll ? Math.max(2, (width * height) / SMALL_IMAGE) : 1;
}

/** The levels from `first` on at which the plane still has `minSide` pixels each way, as its pixels per pixel of theirs. */
export function stepsOf({ width, height }: Plane, first: number, minSide: number): number[] {
  const steps: number[] = [];
  for (let step = first; Math.min(width, height) >= step * minSide; step *= 2) steps.push(step);
  return steps;
}

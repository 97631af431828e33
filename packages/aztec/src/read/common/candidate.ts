/** A place that may be the centre of a bull's-eye, in image pixels. */
export interface Candidate {
  x: number;
  y: number;
  /** A guess, good to a factor of about 1.6. */
  moduleSize: number;
  /** If the rings look square to the pixel grid: a module's exact size, and whether the centre is light. */
  upright?: { width: number; height: number; inverted: boolean };
  /** Its finder thinks it likely enough to try every size of eye on it. */
  wantsSweep?: boolean;
  /** Higher is likelier, among the candidates of one finder. */
  score: number;
}

/** The smallest symbol, a rune, is 11 modules wide. */
export const MIN_SIDE = 11;

/** Guesses at the size of one symbol's modules are within this factor of it. */
export const SAME_SIZE = 2.6;

/** Whether something with modules of this size needs no more search here: it has been read, or is another barcode. */
export type Covered = (x: number, y: number, moduleSize: number) => boolean;

/** Keeps the `limit` best candidates, and only the best of any that lie within two modules of each other. */
export function keep(best: Candidate[], found: Candidate, limit: number): void {
  const apart = 2 * found.moduleSize;
  const rival = best.findIndex(({ x, y }) => Math.abs(x - found.x) <= apart && Math.abs(y - found.y) <= apart);
  if (rival >= 0 && best[rival].score >= found.score) return;
  if (rival >= 0) best.splice(rival, 1);
  const place = best.findIndex(({ score }) => score < found.score);
  best.splice(place < 0 ? best.length : place, 0, found);
  if (best.length > limit) best.pop();
}

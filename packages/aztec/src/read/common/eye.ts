import type { Perspective } from '../geometry/perspective.js';

/**
 * How an eye was told. If its rings are `hidden`, it was placed by the modules around it, and its score is a stand-in.
 * If they are `blurred`, they may have faded or swapped colours, so `inverted` and `outerRings` say nothing.
 */
export type EyeKind = 'rings' | 'hidden' | 'blurred';

/** A bull's-eye. Its map is right-handed, but may be any number of quarter turns from the symbol's own frame. */
export interface Eye {
  map: Perspective;
  /** Light rings on dark, with a light centre. */
  inverted: boolean;
  /** The correlation of the inner 9×9 modules with the rings, up to 1. */
  score: number;
  /** How clearly rings 5 and 6 are there: about 1 for a full-range symbol, and 0 for a compact one. */
  outerRings: number;
  kind: EyeKind;
}

/** Rings show clearly from this score on, and no other way to fit them is tried. */
export const GOOD_SCORE = 0.82;

/** Whether two fits differ by less than a module, at the centre and 5 modules from it. */
export function isSameEye({ map }: Eye, other: Eye): boolean {
  const { x0, y0, moduleSize } = other.map;
  const apart = Math.max(Math.hypot(map.x0 - x0, map.y0 - y0), 5 * Math.abs(map.moduleSize - moduleSize));
  return apart < moduleSize;
}

import { type Offset, turn } from '../../symbol/layout.js';

/** 0 to 3 are quarter turns; 4 to 7 are the same after a mirroring. */
export const ORIENTATIONS = 8;

/** Where a module of the symbol lies in the eye's frame. */
export function orient([u, v]: Offset, orientation: number): Offset {
  return turn(orientation < 4 ? [u, v] : [v, u], orientation & 3);
}

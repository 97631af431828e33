import type { Offset } from '../../symbol/layout.js';

/** 0 to 3 are clockwise quarter turns; 4 to 7 are the same after a mirroring. */
export const ORIENTATIONS = 8;

/** Where a module of the symbol lies in the eye's frame. */
export function orient(offset: Offset, orientation: number): Offset {
  const sign = orientation & 2 ? -1 : 1;
  const u = sign * offset[orientation >> 2];
  const v = sign * offset[1 - (orientation >> 2)];
  return orientation & 1 ? [-v, u] : [u, v];
}

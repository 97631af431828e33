import type { Perspective } from '../geometry/perspective.js';

/** The modules within `radius` of a map's origin. */
export interface Square {
  map: Perspective;
  radius: number;
}

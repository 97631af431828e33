import type { Perspective } from '../geometry/perspective.js';
import { MAX_POINTS, type Plane } from './plane.js';

const points = /* @__PURE__ */ new Float64Array(2 * MAX_POINTS);

/** Writes the levels at a square of whole steps around a map's origin, in reading order. */
export function sampleSquare(plane: Plane, map: Perspective, side: number, out: Float32Array): void {
  for (let row = 0, count = 0; row < side; row++) {
    map.row(-(side >> 1), row - (side >> 1), side, points, 2 * count);
    count += side;
    if (row < side - 1 && count + side <= MAX_POINTS) continue;
    plane.sample(points, count, out, (row + 1) * side - count);
    count = 0;
  }
}

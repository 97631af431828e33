import type { Perspective } from '../geometry/perspective.js';
import type { Box } from './box.js';

/** The modules within `radius` of a map's origin. */
export class Square {
  private readonly toModules: Perspective;

  constructor(
    readonly map: Perspective,
    readonly radius: number,
  ) {
    this.toModules = map.inverse();
  }

  /** The upright box around it, in image pixels. */
  get box(): Box {
    const { map, radius } = this;
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    for (let corner = 0; corner < 4; corner++) {
      const u = corner & 1 ? radius : -radius;
      const v = corner & 2 ? radius : -radius;
      left = Math.min(left, map.x(u, v));
      right = Math.max(right, map.x(u, v));
      top = Math.min(top, map.y(u, v));
      bottom = Math.max(bottom, map.y(u, v));
    }
    return { left, top, width: right - left, height: bottom - top };
  }

  contains(x: number, y: number): boolean {
    return Math.abs(this.toModules.x(x, y)) < this.radius && Math.abs(this.toModules.y(x, y)) < this.radius;
  }
}

import type { Perspective } from '../geometry/perspective.js';
import type { Budget } from '../search/budget.js';
import { enlarge } from './enlarge.js';
import { type Plane, REDUCED_MODULE_PIXELS } from './plane.js';

/** Smaller modules are enlarged. */
const MIN_MODULE_PIXELS = 1.9;

/** The symbol's surroundings at the resolution that suits its modules. */
export function resampled(source: Plane, map: Perspective, side: number, budget: Budget): Plane {
  const { moduleSize } = map;
  if (moduleSize >= MIN_MODULE_PIXELS || source.scale !== 1)
    return source.reducedFor(moduleSize, REDUCED_MODULE_PIXELS);
  const reach = side * moduleSize;
  const span = (centre: number, length: number): number[] => {
    const start = Math.max(0, Math.min(length - 2, Math.floor(centre - reach)));
    return [start, Math.max(2, Math.min(length, Math.ceil(centre + reach)) - start)];
  };
  const [[left, width], [top, height]] = [span(map.x0, source.width), span(map.y0, source.height)];
  budget.spend(6 * width * height);
  return enlarge(source, { left, top, width, height });
}

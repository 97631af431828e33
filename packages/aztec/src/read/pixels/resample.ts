import type { Box } from '../common/box.js';
import type { Budget } from '../common/budget.js';
import { Square } from '../common/square.js';
import type { Perspective } from '../geometry/perspective.js';
import { enlarge } from './enlarge.js';
import { type Plane, REDUCED_MODULE_PIXELS } from './plane.js';
import { smooth } from './smooth.js';

/** Smaller modules are enlarged. */
const MIN_MODULE_PIXELS = 1.9;
/** Perspective and bent paper may put a symbol this much farther out than its eye's map does. */
export const SURROUNDINGS = 1.4;
/** Modules of fewer pixels cannot spare any sharpness. */
const MIN_SMOOTHED_PIXELS = 2.4;

/** The symbol's surroundings at the resolution that suits its modules. */
export function resampled(source: Plane, map: Perspective, side: number, budget: Budget): Plane {
  const { moduleSize } = map;
  if (moduleSize >= MIN_MODULE_PIXELS || source.scale !== 1)
    return source.reducedFor(moduleSize, REDUCED_MODULE_PIXELS);
  const box = pixelsAround(source, map, (SURROUNDINGS * side) / 2 + 4);
  budget.spend(6 * box.width * box.height);
  return enlarge(source, box);
}

/** The plane's pixels under the modules within `radius` of the eye. */
export function pixelsAround(plane: Plane, map: Perspective, radius: number): Box {
  return plane.boxOf(new Square(map.affine, radius).box);
}

/** The surroundings with noise and dither averaged out, so that a few samples stand for a module's whole area. */
export function smoothed(source: Plane, map: Perspective, radius: number, budget: Budget): Plane {
  if (map.moduleSize / source.scale < MIN_SMOOTHED_PIXELS) return resampled(source, map, 2 * radius, budget);
  const box = pixelsAround(source, map, SURROUNDINGS * radius + 4);
  const plane = source.part(source.copy(box), box).reducedFor(map.moduleSize, REDUCED_MODULE_PIXELS);
  budget.spend((box.width * box.height) / 8 + plane.width * plane.height);
  return smooth(plane, map.moduleSize / plane.scale < 4.5 ? 1 : 2);
}

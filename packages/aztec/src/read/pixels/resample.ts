import type { Budget } from '../common/budget.js';
import type { Perspective } from '../geometry/perspective.js';
import { enlarge } from './enlarge.js';
import { type Plane, REDUCED_MODULE_PIXELS, type Region } from './plane.js';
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
  const region = regionAround(source, map, (SURROUNDINGS * side) / 2 + 4);
  budget.spend(6 * region.width * region.height);
  return enlarge(source, region);
}

/** The plane's pixels under the modules within `radius` of the eye. */
export function regionAround(plane: Plane, map: Perspective, radius: number): Region {
  const span = (centre: number, reach: number, start: number, length: number): number[] => {
    const first = Math.max(0, Math.min(length - 2, Math.floor((centre - reach - start) / plane.scale)));
    return [first, Math.max(2, Math.min(length, Math.ceil((centre + reach - start) / plane.scale)) - first)];
  };
  const reach = (perU: number, perV: number, centre: number): number =>
    radius * (Math.abs(perU - centre * map.wu) + Math.abs(perV - centre * map.wv));
  const [left, width] = span(map.x0, reach(map.xu, map.xv, map.x0), plane.left, plane.width);
  const [top, height] = span(map.y0, reach(map.yu, map.yv, map.y0), plane.top, plane.height);
  return { left, top, width, height };
}

/** The surroundings with noise and dither averaged out, so that a few samples stand for a module's whole area. */
export function smoothed(source: Plane, map: Perspective, radius: number, budget: Budget): Plane {
  if (map.moduleSize / source.scale < MIN_SMOOTHED_PIXELS) return resampled(source, map, 2 * radius, budget);
  const region = regionAround(source, map, SURROUNDINGS * radius + 4);
  const plane = source.part(source.copy(region), region).reducedFor(map.moduleSize, REDUCED_MODULE_PIXELS);
  budget.spend((region.width * region.height) / 8 + plane.width * plane.height);
  return smooth(
    plane,
    { left: 0, top: 0, width: plane.width, height: plane.height },
    map.moduleSize / plane.scale < 4.5 ? 1 : 2,
  );
}

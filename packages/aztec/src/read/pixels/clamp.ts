import type { Perspective } from '../geometry/perspective.js';
import type { Plane } from './plane.js';
import { pixelsAround } from './resample.js';
import { sampleSquare } from './sample-square.js';

/** An eye's colours are those of this many modules each way. */
const EYE_SIDE = 5;
/** With more grey levels between them, nothing around a symbol can be much stronger than it is. */
const MAX_PALE_CONTRAST = 170;
/** Larger modules are averaged down, to no fewer pixels than this. */
const LEAST_MODULE_PIXELS = 4;

/**
 * The modules within `radius` of a pale eye, with every pixel kept between the eye's own two colours. A symbol needs no
 * quiet zone, and black print that touches a pale one would otherwise outweigh its modules. Null if it is not pale.
 */
export function clampedToEye(plane: Plane, map: Perspective, radius: number): Plane | null {
  const levels = new Float32Array(EYE_SIDE * EYE_SIDE);
  sampleSquare(plane, map, EYE_SIDE, levels);
  const [dark, light] = [Math.min(...levels), Math.max(...levels)];
  if (light - dark > MAX_PALE_CONTRAST) return null;
  const clamped = Uint8Array.from({ length: 256 }, (_, level) => Math.max(dark, Math.min(light, level)));
  const reduced = plane.window(pixelsAround(plane, map, radius)).reducedFor(map.moduleSize, LEAST_MODULE_PIXELS);
  const box = { left: 0, top: 0, width: reduced.width, height: reduced.height };
  const pixels = reduced.copy(box);
  for (let at = 0; at < pixels.length; at++) pixels[at] = clamped[pixels[at]];
  return reduced.part(pixels, box);
}

import { Square } from '../common/square.js';
import { refitEye } from '../eye/fit-eye.js';
import type { Attempt } from '../grid/attempt.js';
import { REDUCED_MODULE_PIXELS } from '../pixels/plane.js';
import { pixelsAround, SURROUNDINGS } from '../pixels/resample.js';
import { withoutShadows } from '../pixels/shadow.js';

/** So many modules around a symbol are taken to be on the same paper. */
const MARGIN = 2;

/** An attempt on the picture with hard shadows taken out. If it has none, there is nothing to try. */
export function inEvenLight(attempt: Attempt): Attempt {
  return function* (target) {
    const { eye, size, budget } = target;
    const plane = target.source.reducedFor(eye.map.moduleSize, REDUCED_MODULE_PIXELS);
    const region = pixelsAround(plane, eye.map, (SURROUNDINGS * size.side) / 2 + 4);
    const source = withoutShadows(plane, region, new Square(eye.map.affine, size.side / 2 + MARGIN), budget);
    if (source) yield* attempt({ ...target, source, eye: refitEye(source, eye, budget) });
  };
}

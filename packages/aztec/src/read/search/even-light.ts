import { refitEye } from '../eye/fit-eye.js';
import type { Attempt, Sampling, Target } from '../grid/attempt.js';
import { REDUCED_MODULE_PIXELS } from '../pixels/plane.js';
import { boxAround, SURROUNDINGS } from '../pixels/resample.js';
import { withoutShadows } from '../pixels/shadow.js';

/** The attempts, on the picture with hard shadows taken out. If it has none, they are left out. */
export function inEvenLight(attempts: readonly Attempt[]): Attempt {
  function* judge(target: Target): Generator<Sampling> {
    const { eye, size, budget } = target;
    const plane = target.source.reducedFor(eye.map.moduleSize, REDUCED_MODULE_PIXELS);
    const region = boxAround(plane, eye.map, (SURROUNDINGS * size.side) / 2 + 4);
    const source = withoutShadows(plane, region, eye.map.moduleSize / plane.scale, budget);
    if (!source) return;
    const even = { ...target, source, eye: refitEye(source, eye, budget) };
    for (const attempt of attempts) if (!budget.exhausted) yield* attempt.judge(even);
  }
  return { judge, cheap: false, improvesBelow: 0 };
}

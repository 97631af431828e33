import type { Flexibility } from '../geometry/surface.js';
import type { Attempt, Sampling, Target } from '../grid/attempt.js';
import { sampleModules } from '../grid/modules.js';
import type { Plane } from '../pixels/plane.js';
import { smoothed } from '../pixels/resample.js';
import { fitCore } from './fit-core.js';
import { Matcher } from './matcher.js';

export interface Matching {
  flexibility: Flexibility;
  /** Which of the core's fits to start from, with 0 for the best. */
  start: number;
  /** How often the model is fitted at each step. */
  rounds: number;
  /** The modules by which the area grows at each step. */
  step: number;
}

function toSampling(matcher: Matcher, plane: Plane, radius: number, inverted: boolean): Sampling {
  const { mesh } = matcher;
  const grid = sampleModules(plane, mesh, radius, inverted, 0);
  for (let v = -radius - 1, at = 0; v <= radius + 1; v++)
    for (let u = -radius - 1; u <= radius + 1; u++) grid.ink[at++] = matcher.evidenceAt(u, v);
  return { mesh, grid, inverted, graded: true, blur: matcher.kernel };
}

function* match(
  { flexibility, start, rounds, step }: Matching,
  { source, eye, size, budget }: Target,
): Generator<Sampling> {
  const fit = fitCore(source, eye, budget)[start];
  const radius = size.side >> 1;
  const plane = smoothed(source, fit.map, radius, budget);
  const matcher = new Matcher(plane, { ...fit, compact: size.compact }, radius, flexibility, budget);
  matcher.widen(7, rounds);
  for (let reach = 7 + step; reach < radius + step && !budget.exhausted; reach += step)
    matcher.widen(Math.min(reach, radius), rounds);
  yield toSampling(matcher, plane, radius, fit.inverted);
  for (const afresh of [false, true]) {
    if (budget.exhausted) return;
    matcher.review(afresh ? 3 : 2, afresh);
    yield toSampling(matcher, plane, radius, fit.inverted);
  }
}

/** An attempt that models the blur, and lets the modules correct the mesh. */
export function byMatching(matching: Matching): Attempt {
  return (target) => match(matching, target);
}

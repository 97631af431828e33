import { type Perspective, PerspectiveFit } from '../geometry/perspective.js';
import type { Plane } from '../pixels/plane.js';

/** Samples per module. With fewer, a sharp edge says only which side of a sample it is on. */
const DENSITY = 4;
const MAX_LINE = 12 * DENSITY + 1;

const points = /* @__PURE__ */ new Float64Array(2 * 18 * MAX_LINE);
const levels = /* @__PURE__ */ new Float32Array(18 * MAX_LINE);
/** For each probe: its wave's two components, and the difference between its ends. */
const probes = /* @__PURE__ */ new Float64Array(3 * 100);
const fit = /* @__PURE__ */ new PerspectiveFit();

/** Lines are staggered by fractions of a step, so that together they place an edge more finely than one can. */
function stagger(along: number): number {
  return (((along * 2 + 20) % 5) - 2) / (5 * DENSITY);
}

/** Samples lines across the eye along both axes, `lastRing + 1` modules each way. */
function sampleLines(plane: Plane, { xu, xv, x0, yu, yv, y0, wu, wv }: Perspective, lastRing: number): void {
  const reach = (lastRing + 1) * DENSITY;
  let at = 0;
  for (let along = 1 - lastRing; along < lastRing; along++) {
    const offset = stagger(along);
    for (let axis = 0; axis < 2; axis++) {
      for (let step = -reach; step <= reach; step++) {
        const u = axis === 0 ? step / DENSITY + offset : along;
        const v = axis === 0 ? along : step / DENSITY + offset;
        const shrink = 1 / (wu * u + wv * v + 1);
        points[at++] = (xu * u + xv * v + x0) * shrink;
        points[at++] = (yu * u + yv * v + y0) * shrink;
      }
    }
  }
  plane.sample(points, at >> 1, levels);
}

/**
 * One least-squares step toward the rings up to `lastRing`. Each probe crosses one period of the rings, and the phase
 * of what it sees says how far off they are, however blurred or thickened.
 */
export function refine(plane: Plane, map: Perspective, inverted: boolean, lastRing: number): Perspective {
  sampleLines(plane, map, lastRing);
  const length = 2 * (lastRing + 1) * DENSITY + 1;
  let count = 0;
  let total = 0;
  for (let line = 0; line < 4 * lastRing - 2; line++) {
    const along = (line >> 1) + 1 - lastRing;
    for (let ring = -lastRing; ring <= lastRing; ring++) {
      if (Math.abs(ring) <= Math.abs(along)) continue;
      const at = line * length + (length >> 1) + ring * DENSITY;
      const sign = ((ring & 1) === 1) === inverted ? -1 : 1;
      const even = levels[at + 1] + levels[at - 1] - levels[at + 3] - levels[at - 3];
      const odd = levels[at + 1] - levels[at - 1] + levels[at + 3] - levels[at - 3];
      probes[count] = sign * (levels[at] - (levels[at - 4] + levels[at + 4]) / 2 + Math.SQRT1_2 * even);
      probes[count + 1] = sign * (levels[at + 2] - levels[at - 2] + Math.SQRT1_2 * odd);
      probes[count + 2] = levels[at - 4] - levels[at + 4];
      total += Math.abs(probes[count]);
      count += 3;
    }
  }

  const typical = (3 * total) / count + 1e-3;
  for (let line = 0, at = 0; line < 4 * lastRing - 2; line++) {
    const along = (line >> 1) + 1 - lastRing;
    for (let ring = -lastRing; ring <= lastRing; ring++) {
      if (Math.abs(ring) <= Math.abs(along)) continue;
      const inPhase = probes[at++];
      const quadrature = probes[at++];
      // A probe under a mark is lopsided, or out of phase.
      const lopsided = probes[at++] / typical;
      if (inPhase <= 0) continue;
      // Within 0.03 of the arctangent over π, for the half turn that is left.
      const shift = quadrature / (2 * (Math.abs(quadrature) + inPhase)) + stagger(along);
      const weight = Math.min(1, inPhase / typical) / (1 + 16 * lopsided * lopsided);
      fit.add(line & 1 ? along : ring, line & 1 ? ring : along, line & 1, shift, weight);
    }
  }
  return fit.correct(map);
}

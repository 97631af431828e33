import { Perspective, PerspectiveFit } from '../geometry/perspective.js';
import { MAX_POINTS, type Plane } from '../pixels/plane.js';

/** Samples per module. With fewer, a sharp edge says only which side of a sample it is on. */
const DENSITY = 4;

const points = /* @__PURE__ */ new Float64Array(2 * MAX_POINTS);
const levels = /* @__PURE__ */ new Float32Array(MAX_POINTS);
/** For each probe: its middle sample, its axis, its line and its ring. */
const probes = /* @__PURE__ */ new Int16Array(MAX_POINTS);
/** At the same places: the two components of the wave that it sees, and the difference between its ends. */
const waves = /* @__PURE__ */ new Float64Array(MAX_POINTS);
const fit = /* @__PURE__ */ new PerspectiveFit();

/** Lines are staggered by fractions of a sample, so that together they place an edge more finely than one can. */
function stagger(line: number): number {
  return (((line * 2 + 20) % 5) - 2) / 5;
}

/** Samples lines along both axes, where they cross the rings up to `lastRing`. Returns where the probes end. */
function sampleProbes(plane: Plane, map: Perspective, lastRing: number): number {
  let count = 0;
  let end = 0;
  for (let axis = 0; axis < 2; axis++) {
    // Its rows run along the axis, in samples.
    const rows = map.after(new Perspective((1 - axis) / DENSITY, axis, 0, axis / DENSITY, 1 - axis, 0));
    for (let line = 1 - lastRing; line < lastRing; line++) {
      // In its middle a line runs along a ring, which tells nothing.
      const rings = lastRing - Math.abs(line);
      const length = (rings + 1) * DENSITY + 1;
      for (let side = 0; side < 2; side++, count += length) {
        const start = side ? lastRing - rings : -lastRing - 1;
        rows.row(start * DENSITY + stagger(line), line, length, points, 2 * count);
        for (let i = 1; i <= rings; i++) {
          probes[end++] = count + i * DENSITY;
          probes[end++] = axis;
          probes[end++] = line;
          probes[end++] = start + i;
        }
      }
    }
  }
  plane.sample(points, count, levels);
  return end;
}

/**
 * One least-squares step toward the rings up to `lastRing`. Each probe crosses one period of the rings, and the phase
 * of what it sees says how far off they are, however blurred or thickened.
 */
export function refine(plane: Plane, map: Perspective, inverted: boolean, lastRing: number): Perspective {
  const end = sampleProbes(plane, map, lastRing);
  let total = 0;
  for (let i = 0; i < end; i += 4) {
    const at = probes[i];
    const sign = ((probes[i + 3] & 1) === 1) === inverted ? -1 : 1;
    const even = levels[at + 1] + levels[at - 1] - levels[at + 3] - levels[at - 3];
    const odd = levels[at + 1] - levels[at - 1] + levels[at + 3] - levels[at - 3];
    waves[i] = sign * (levels[at] - (levels[at - 4] + levels[at + 4]) / 2 + Math.SQRT1_2 * even);
    waves[i + 1] = sign * (levels[at + 2] - levels[at - 2] + Math.SQRT1_2 * odd);
    waves[i + 2] = levels[at - 4] - levels[at + 4];
    total += Math.abs(waves[i]);
  }

  const typical = (4 * total) / end + 1e-3;
  for (let i = 0; i < end; i += 4) {
    const inPhase = waves[i];
    const quadrature = waves[i + 1];
    // A probe under a mark is lopsided, or out of phase.
    const lopsided = waves[i + 2] / typical;
    if (inPhase <= 0) continue;
    const axis = probes[i + 1];
    const line = probes[i + 2];
    const ring = probes[i + 3];
    // Within 0.03 of the arctangent over π, for the half turn that is left.
    const shift = quadrature / (2 * (Math.abs(quadrature) + inPhase)) + stagger(line) / DENSITY;
    const weight = Math.min(1, inPhase / typical) / (1 + 16 * lopsided * lopsided);
    fit.add(axis ? line : ring, axis ? ring : line, axis, shift, weight);
  }
  return fit.correct(map);
}

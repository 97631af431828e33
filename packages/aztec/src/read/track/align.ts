import { type Perspective, PerspectiveFit } from '../geometry/perspective.js';
import type { Plane } from '../pixels/plane.js';
import { DENSITY, type Patch, takePatch } from './patch.js';
import { SEEN } from './stack.js';

/** Lays a frame over a stack by their whole texture, so that it needs neither the eye nor any module to be clear. */

/** A symbol is sought this many modules from where it was, by the cells this near its middle. */
const MAX_JUMP = 10;
const CORE = 12;
/** The fit starts at the core, where a turn has moved things least, and widens by this factor. */
const GROWTH = 1.7;
const ROUNDS = 3;
/** About this many cells are used in each round. */
const FITTED_CELLS = 1500;

/** The mean of a sample and the four beside it. */
function cellAt({ side, samples }: Patch, at: number): number {
  const length = DENSITY * side;
  return (samples[at] + samples[at - 1] + samples[at + 1] + samples[at - length] + samples[at + length]) / 5;
}

function sampleIndex({ side }: Patch, u: number, v: number): number {
  const length = DENSITY * side;
  return ((length * length) >> 1) + DENSITY * (v * length + u);
}

function cellIndex({ side }: Patch, u: number, v: number): number {
  return ((side * side) >> 1) + v * side + u;
}

/** The map, moved to where the frame is most like the core of the stack. */
export function findShift(plane: Plane, map: Perspective, mean: Patch): Perspective {
  const core = Math.min(CORE, mean.radius - 1);
  const frame = takePatch(plane, map, core + MAX_JUMP + 1);
  const length = DENSITY * frame.side;
  const smooth = frame.samples.map((_, at) => {
    const cell = Math.floor(at / length / DENSITY) * frame.side + Math.floor((at % length) / DENSITY);
    return frame.weights[cell] < SEEN ? 0 : cellAt(frame, at) - 0.5 || 0;
  });
  const [places, values]: number[][] = [[], []];
  for (let v = -core; v <= core; v++) {
    for (let u = -core; u <= core; u++) {
      const at = cellIndex(mean, u, v);
      const around = mean.cells[at - 1] + mean.cells[at + 1] + mean.cells[at - mean.side] + mean.cells[at + mean.side];
      if (mean.weights[at] < SEEN) continue;
      places.push(sampleIndex(frame, u, v));
      values.push(mean.cells[at] - 0.5 - 0.7 * (around / 4 - 0.5));
    }
  }
  const best = { u: 0, v: 0, sum: 0 };
  for (let v = -MAX_JUMP * DENSITY; v <= MAX_JUMP * DENSITY; v++) {
    for (let u = (v & 1) - MAX_JUMP * DENSITY; u <= MAX_JUMP * DENSITY; u += 2) {
      let sum = 0;
      for (let i = 0, step = v * length + u; i < places.length; i++) sum += values[i] * smooth[places[i] + step];
      if (sum > best.sum) Object.assign(best, { u, v, sum });
    }
  }
  return map.from(best.u / DENSITY, best.v / DENSITY);
}

/** One step of Gauss and Newton's method toward the stack. */
function step(frame: Patch, map: Perspective, mean: Patch): Perspective {
  const fit = new PerspectiveFit();
  const radius = frame.radius - 1;
  const every = Math.ceil((2 * radius + 1) ** 2 / FITTED_CELLS) | 1;
  for (let v = -radius; v <= radius; v++) {
    for (let u = -radius + (((v + radius) * 2) % every); u <= radius; u += every) {
      if (Math.min(frame.weights[cellIndex(frame, u, v)], mean.weights[cellIndex(mean, u, v)]) < SEEN) continue;
      const own = sampleIndex(mean, u, v);
      const other = sampleIndex(frame, u, v);
      for (let axis = 0; axis < 2; axis++) {
        // Half a cell on lies an edge, if there is one. The two pictures' slopes have noise of their own, so their
        // product is the slope squared, where the square of either would be too large.
        const a = cellAt(mean, own + (axis ? 2 * DENSITY * mean.side : 2));
        const b = cellAt(mean, own);
        const c = cellAt(frame, other + (axis ? 2 * DENSITY * frame.side : 2));
        const d = cellAt(frame, other);
        const pull = ((a + b - c - d) / 2) * ((a - b + c - d) / 2);
        const stiffness = (a - b) * (c - d) * (DENSITY / 2);
        if (Math.abs(stiffness) > 1e-4) fit.add(u, v, axis, pull / stiffness, 20 * stiffness);
      }
    }
  }
  return fit.correct(map);
}

/** The map, from the stack's cells to the frame, fitted to a fraction of a cell. It must start within about half of one. */
export function align(plane: Plane, start: Perspective, mean: Patch): Perspective {
  let map = start;
  for (let radius = Math.min(CORE, mean.radius); ; radius = Math.min(mean.radius, Math.round(radius * GROWTH))) {
    for (let round = 0; round < ROUNDS; round++) {
      const next = step(takePatch(plane, map, radius), map, mean);
      const moved =
        Math.max(
          ...[-radius, radius].map((u) =>
            Math.hypot(next.x(u, radius) - map.x(u, radius), next.y(u, radius) - map.y(u, radius)),
          ),
        ) / map.moduleSize;
      if (!(moved < radius / 4)) return start;
      map = next;
      if (moved < 0.15) break;
    }
    if (radius === mean.radius) return map;
  }
}

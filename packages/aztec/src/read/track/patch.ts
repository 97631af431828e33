import { Perspective } from '../geometry/perspective.js';
import { extremes } from '../grid/extremes.js';
import { gridBuffers } from '../grid/modules.js';
import { MAX_POINTS, type Plane } from '../pixels/plane.js';

/** Samples per module, each way. A cell is one module's worth of them. */
export const DENSITY = 3;

/** What one frame shows of a square around a symbol, straightened out. */
export interface Patch {
  /** Cells from the middle one to each side, and across. */
  radius: number;
  side: number;
  /** The samples in rows, from 0 for the usual dark to 1 for the usual light, and their mean in each cell. */
  samples: Float32Array;
  cells: Float32Array;
  /** How much each cell counts: 1 if it is to be seen, and next to nothing under glare, a dark band or a thumb. */
  weights: Float32Array;
}

/** A cell is hidden if it is this share of the contrast beyond both ink and paper, with this many of the 9 around it. */
const BEYOND = 0.12;
const MIN_BEYOND = 3;
/** It is also hidden if the 9 span less than this share. */
const FLAT = 0.2;
/** Where every frame is flat, so is the symbol, and the little weight that they all have gives their mean. */
const FLAT_WEIGHT = 0.02;
const HIDDEN_WEIGHT = 0.001;
const OUTSIDE_WEIGHT = 1e-6;

/** Ink and paper are told from the cells whose surroundings span this share of the widest span. */
const BUSY = 0.3;

const buffers = /* @__PURE__ */ gridBuffers(3);
const points = /* @__PURE__ */ new Float64Array(2 * MAX_POINTS);

function median(values: number[]): number {
  return Float32Array.from(values).sort()[values.length >> 1];
}

/** How many of the 3×3 cells around one lie beyond a limit, above it or with a `sign` of -1 below. */
function countBeyond({ side, cells }: Patch, at: number, limit: number, sign: number): number {
  let count = 0;
  for (let row = at - side; row <= at + side; row += side)
    for (let i = row - 1; i <= row + 1; i++) if (sign * (cells[i] - limit) > 0) count++;
  return count;
}

/** Lowers `weights` where cells are hidden, and returns the levels of the usual dark and light. */
function weigh(patch: Patch): number[] {
  const { side, cells, weights } = patch;
  const [lows, highs, limits] = buffers();
  extremes(cells, side, 1, lows);
  extremes(cells, side, -1, highs);
  let widest = 0;
  for (let at = 0; at < cells.length; at++) widest = Math.max(widest, highs[at] - lows[at]);
  const busy: number[] = [];
  for (let at = 0; at < cells.length; at += 1 + (side >> 3)) if (highs[at] - lows[at] >= BUSY * widest) busy.push(at);
  const [dark, light] = [lows, highs].map((levels) => median(busy.map((at) => levels[at])) ?? 0);
  const margin = BEYOND * (light - dark);
  for (let at = 0; at < cells.length; at++) {
    const beyond =
      cells[at] < dark - margin
        ? countBeyond(patch, at, dark - margin, -1)
        : cells[at] > light + margin
          ? countBeyond(patch, at, light + margin, 1)
          : 0;
    limits[at] = beyond >= MIN_BEYOND ? HIDDEN_WEIGHT : highs[at] - lows[at] < FLAT * (light - dark) ? FLAT_WEIGHT : 1;
  }
  // What hides a cell mostly covers a part of its neighbours too.
  extremes(limits, side, 1, limits);
  for (let at = 0; at < cells.length; at++) weights[at] = Math.min(weights[at], limits[at]);
  return [dark, light];
}

/** The cells within `radius` of a map's origin. */
export function takePatch(plane: Plane, map: Perspective, radius: number): Patch {
  const side = 2 * radius + 1;
  const length = DENSITY * side;
  const samples = new Float32Array(length * length);
  const patch = { radius, side, samples, cells: new Float32Array(side * side), weights: new Float32Array(side * side) };
  const fine = map.after(new Perspective(1 / DENSITY, 0, 0, 0, 1 / DENSITY, 0));
  for (let row = 0; row < length; row++) {
    fine.row(-(length >> 1), row - (length >> 1), length, points, 0);
    plane.sample(points, length, samples, row * length);
    for (let column = 0; column < side; column++) {
      const cell = Math.floor(row / DENSITY) * side + column;
      const at = row * length + DENSITY * column;
      const x = points[2 * DENSITY * column + 2];
      const y = points[2 * DENSITY * column + 3];
      patch.cells[cell] += (samples[at] + samples[at + 1] + samples[at + 2]) / DENSITY ** 2;
      patch.weights[cell] = x > 1 && y > 1 && x < plane.width - 1 && y < plane.height - 1 ? 1 : OUTSIDE_WEIGHT;
    }
  }
  const [dark, light] = weigh(patch);
  const gain = 1 / Math.max(1, light - dark);
  for (const values of [samples, patch.cells])
    for (let i = 0; i < values.length; i++) values[i] = (values[i] - dark) * gain;
  return patch;
}

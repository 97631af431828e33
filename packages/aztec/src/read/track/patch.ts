import { Perspective } from '../geometry/perspective.js';
import type { Plane } from '../pixels/plane.js';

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

const MAX_SAMPLES = 1024;
const points = /* @__PURE__ */ new Float64Array(2 * MAX_SAMPLES);

function median(values: number[]): number {
  return Float32Array.from(values).sort()[values.length >> 1];
}

/** Calls `visit` with the index of each cell that is not on the border. */
function eachInner(side: number, visit: (at: number) => void): void {
  for (let row = 1; row < side - 1; row++) for (let at = row * side + 1; at < (row + 1) * side - 1; at++) visit(at);
}

/** Fills `weights`, and returns the levels of the usual dark and light. */
function weigh({ side, cells, weights }: Patch): number[] {
  const around = [-side - 1, -side, 1 - side, -1, 0, 1, side - 1, side, side + 1];
  const [lows, highs] = [new Float32Array(side * side), new Float32Array(side * side)];
  let widest = 0;
  eachInner(side, (at) => {
    let [low, high] = [255, 0];
    for (const step of around) {
      low = Math.min(low, cells[at + step]);
      high = Math.max(high, cells[at + step]);
    }
    [lows[at], highs[at]] = [low, high];
    widest = Math.max(widest, high - low);
  });
  const busy: number[] = [];
  eachInner(side, (at) => at % 3 === 0 && highs[at] - lows[at] >= 0.3 * widest && busy.push(at));
  const [dark, light] = [lows, highs].map((levels) => median(busy.map((at) => levels[at])));
  const margin = BEYOND * (light - dark);
  const lower = (at: number, weight: number): void => {
    for (const step of around) weights[at + step] = Math.min(weights[at + step], weight);
  };
  eachInner(side, (at) => {
    if (highs[at] - lows[at] < FLAT * (light - dark)) lower(at, FLAT_WEIGHT);
    if (cells[at] >= dark - margin && cells[at] <= light + margin) return;
    const [sign, limit] = cells[at] < dark ? [-1, dark - margin] : [1, light + margin];
    if (around.filter((step) => sign * (cells[at + step] - limit) > 0).length >= MIN_BEYOND) lower(at, HIDDEN_WEIGHT);
  });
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
    for (
      let column = 0, cell = Math.floor(row / DENSITY) * side, at = row * length;
      column < side;
      column++, cell++, at += DENSITY
    ) {
      const [x, y] = [points[2 * DENSITY * column + 2], points[2 * DENSITY * column + 3]];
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

import { lazily } from '../common/scratch.js';
import type { Mesh } from '../geometry/mesh.js';
import type { Plane } from '../pixels/plane.js';

/** The largest symbol, with a border of one module. */
const MAX_GRID_SIDE = 153;
/** The buffers also hold the largest symbol with the room that a scanner leaves around it. */
const MAX_BUFFER_SIDE = 181;

/**
 * A square of modules around the eye, with a border of one module past the symbol. The arrays are scratch space,
 * which the next grid overwrites.
 */
export interface ModuleGrid {
  side: number;
  /** Grey levels, negated unless the symbol is inverted, so that ink is always higher. */
  levels: Float32Array;
  /** From about -1 for surely blank to 1 for surely inked. */
  ink: Float32Array;
  /** 1 for modules outside the image. */
  unseen: Uint8Array;
}

/** So many arrays, each large enough for any grid, and made on first use. */
export function gridBuffers(length: number): () => Float32Array[] {
  return lazily(() => Array.from({ length }, () => new Float32Array(MAX_BUFFER_SIDE * MAX_BUFFER_SIDE)));
}

const buffers = /* @__PURE__ */ gridBuffers(2);
const halfway = /* @__PURE__ */ gridBuffers(1);
const points = /* @__PURE__ */ new Float64Array(2 * MAX_GRID_SIDE);
const extra = /* @__PURE__ */ new Float32Array(MAX_GRID_SIDE);
let unseenModules: Uint8Array | undefined;

/** @param spread Above 0, each module is the mean of its centre and four points this many modules off it, against noise. */
export function sampleModules(plane: Plane, mesh: Mesh, radius: number, inverted: boolean, spread: number): ModuleGrid {
  const side = 2 * radius + 3;
  const [levels, ink] = buffers();
  unseenModules ??= new Uint8Array(levels.length);
  const unseen = unseenModules.fill(0, 0, side * side);
  const right = plane.left + (plane.width + 0.5) * plane.scale;
  const bottom = plane.top + (plane.height + 0.5) * plane.scale;
  const gain = (inverted ? 1 : -1) / (spread > 0 ? 5 : 1);
  for (let row = 0; row < side; row++) {
    const start = row * side;
    mesh.row(-radius - 1, row - radius - 1, side, points);
    const strays = plane.sample(points, side, levels, start);
    for (let i = 0; strays && i < side; i++) {
      const x = points[2 * i];
      const y = points[2 * i + 1];
      unseen[start + i] = x > -0.5 && x < right && y > -0.5 && y < bottom ? 0 : 1;
    }
    for (let corner = 0; spread > 0 && corner < 4; corner++) {
      mesh.row(
        -radius - 1 + (corner & 1 ? spread : -spread),
        row - radius - 1 + (corner & 2 ? spread : -spread),
        side,
        points,
      );
      plane.sample(points, side, extra);
      for (let i = 0; i < side; i++) levels[start + i] += extra[i];
    }
    for (let i = start; i < start + side; i++) levels[i] *= gain;
  }
  return { side, levels, ink, unseen };
}

/** Writes the means of `span` modules along each row, as a column. */
function meansAlong(values: Float32Array, side: number, span: number, out: Float32Array): void {
  const share = 1 / span;
  for (let row = 0; row < side; row++) {
    let at = row * side;
    let to = row;
    let sum = 0;
    for (let i = 0; i < span; i++) sum += values[at++];
    for (let i = 0; i <= span >> 1; i++, to += side) out[to] = sum * share;
    for (let i = span; i < side; i++, at++, to += side) {
      sum += values[at] - values[at - span];
      out[to] = sum * share;
    }
    for (; to < side * side; to += side) out[to] = sum * share;
  }
}

/** The mean over the square within `radius` of each module. At the border, the square slides inward. `out` may be `values`. */
export function boxMean(values: Float32Array, side: number, radius: number, out: Float32Array): void {
  const span = Math.min(side, 2 * radius + 1);
  const columns = halfway()[0];
  meansAlong(values, side, span, columns);
  meansAlong(columns, side, span, out);
}

/** Modules are compared with the 9×9 around them: enough to hold both colours, few enough to follow a shadow. */
const THRESHOLD_RADIUS = 4;

/** Fills `ink` by comparing each module with the mean around it. */
export function threshold({ side, levels, ink }: ModuleGrid): void {
  const count = side * side;
  boxMean(levels, side, THRESHOLD_RADIUS, ink);
  let total = 0;
  for (let i = 0; i < count; i++) {
    ink[i] = levels[i] - ink[i];
    total += Math.abs(ink[i]);
  }
  const gain = count / (total + 1e-3);
  for (let i = 0; i < count; i++) ink[i] *= gain;
}

/** Slight blur lets a module's four neighbours show in it by about this share. */
const LEAK = 0.6;

/** Takes that share out of `ink`, which undoes slight blur. */
export function sharpen({ side, ink }: ModuleGrid): void {
  const [blurred] = halfway();
  blurred.set(ink.subarray(0, side * side));
  for (let at = side; at < side * (side - 1); at++) {
    const beside = (blurred[at - 1] + blurred[at + 1] + blurred[at - side] + blurred[at + side]) / 4;
    ink[at] = (1 + LEAK) * (blurred[at] - LEAK * beside);
  }
}

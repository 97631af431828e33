import { gridBuffers } from './modules.js';

const buffers = /* @__PURE__ */ gridBuffers(1);

/** The least of the 3×3 values around each, or with a `sign` of -1 the greatest. `out` may be `values`. */
export function extremes(values: Float32Array, side: number, sign: number, out: Float32Array): void {
  const [rows] = buffers();
  for (let start = 0; start < side * side; start += side) {
    for (let at = start, last = start + side - 1; at <= last; at++)
      rows[at] = Math.min(
        sign * values[Math.max(start, at - 1)],
        sign * values[at],
        sign * values[Math.min(last, at + 1)],
      );
  }
  for (let at = 0, count = side * side; at < count; at++)
    out[at] = sign * Math.min(rows[at < side ? at : at - side], rows[at], rows[at + side < count ? at + side : at]);
}

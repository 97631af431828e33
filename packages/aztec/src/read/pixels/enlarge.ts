import type { Box } from '../common/box.js';
import type { Plane } from './plane.js';

/** Lanczos weights, with three lobes, for a point a quarter of a pixel after the third of six. */
const WEIGHTS = [0.0301, -0.1333, 0.8928, 0.271, -0.068, 0.0074];

/** Doubles each row, and writes it as a column. */
function doubleAndTranspose(read: (x: number, y: number) => number, width: number, height: number): Uint8ClampedArray {
  const out = new Uint8ClampedArray(2 * width * height);
  const [a, b, c, d, e, f] = WEIGHTS;
  const row = new Uint8Array(width + 6);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < row.length; x++) row[x] = read(Math.max(0, Math.min(width - 1, x - 3)), y);
    for (let x = 0; x < width; x++) {
      out[2 * x * height + y] =
        f * row[x] + e * row[x + 1] + d * row[x + 2] + c * row[x + 3] + b * row[x + 4] + a * row[x + 5];
      out[(2 * x + 1) * height + y] =
        a * row[x + 1] + b * row[x + 2] + c * row[x + 3] + d * row[x + 4] + e * row[x + 5] + f * row[x + 6];
    }
  }
  return out;
}

/** Part of a plane at twice the resolution. At little over a pixel per module, this keeps detail that bilinear sampling blurs. */
export function enlarge(plane: Plane, box: Box): Plane {
  const { left, top, width, height } = box;
  const columns = doubleAndTranspose((x, y) => plane.level((top + y) * plane.stride + left + x), width, height);
  const rows = doubleAndTranspose((x, y) => columns[y * height + x], height, 2 * width);
  return plane.part(new Uint8Array(rows.buffer), box, 2);
}

import type { Perspective } from '../geometry/perspective.js';
import type { Plane } from '../pixels/plane.js';
import { sampleSquare } from '../pixels/sample-square.js';
import { sumWithin } from '../pixels/summed-area.js';

/** Compares a sampled lattice of 13×13 modules with the eye's rings, for any centre within two modules of its middle. */

export const INNER_RADIUS = 4;
export const OUTER_RADIUS = 6;
export const SLACK = OUTER_RADIUS - INNER_RADIUS;
const SIDE = 2 * OUTER_RADIUS + 1;
/** The tables start with a row and a column of zeros. */
const STRIDE = SIDE + 1;
const MIDDLE = (OUTER_RADIUS + 1) * (STRIDE + 1);

const levels = /* @__PURE__ */ new Float32Array(SIDE * SIDE);
const halfSmooth = /* @__PURE__ */ new Float32Array(SIDE * SIDE);
const light = /* @__PURE__ */ new Float32Array(SIDE * SIDE);
/** Summed-area tables of the levels, of their squares, and of the levels with the signs of a checkerboard. */
const sums = /* @__PURE__ */ new Float64Array(STRIDE * STRIDE);
const squares = /* @__PURE__ */ new Float64Array(STRIDE * STRIDE);
const checkered = /* @__PURE__ */ new Float64Array(STRIDE * STRIDE);

/** A mean over five modules of each row, weighted so that alternating ones cancel. At the ends it slides inward. */
function smoothAndTranspose(from: Float32Array, to: Float32Array): void {
  for (let row = 0; row < SIDE; row++) {
    for (let column = 2, at = row * SIDE + 2; column < SIDE - 2; column++, at++) {
      to[column * SIDE + row] = (from[at - 2] + from[at + 2]) / 8 + (from[at - 1] + from[at] + from[at + 1]) / 4;
    }
    to[row] = to[SIDE + row] = to[2 * SIDE + row];
    to[(SIDE - 1) * SIDE + row] = to[(SIDE - 2) * SIDE + row] = to[(SIDE - 3) * SIDE + row];
  }
}

/** Samples the lattice that the other functions judge, with glare and shadow taken out. */
export function sampleLattice(plane: Plane, map: Perspective): void {
  sampleSquare(plane, map, SIDE, levels);
  smoothAndTranspose(levels, halfSmooth);
  smoothAndTranspose(halfSmooth, light);
  for (let row = 0; row < SIDE; row++) {
    let sum = 0;
    let square = 0;
    let check = 0;
    for (let column = 0, at = (row + 1) * STRIDE + 1; column < SIDE; column++, at++) {
      const level = levels[row * SIDE + column] - light[row * SIDE + column];
      sum += level;
      square += level * level;
      check += level * (1 - 2 * ((row + column) & 1));
      sums[at] = sums[at - STRIDE] + sum;
      squares[at] = squares[at - STRIDE] + square;
      checkered[at] = checkered[at - STRIDE] + check;
    }
  }
}

/** The sum over rings 1 and 3, less their share of the sum over the whole 9×9. */
function lightRings(table: Float64Array, at: number, share: number): number {
  let total = -share * sumWithin(table, STRIDE, at, INNER_RADIUS);
  for (let radius = 0; radius < INNER_RADIUS; radius++)
    total += (2 * (radius & 1) - 1) * sumWithin(table, STRIDE, at, radius);
  return total;
}

/**
 * The correlation with the rings of the 9×9 modules around (u, v): positive if the centre is dark.
 * Plain stripes and grids of dots match the rings wherever u + v is even, so the odd modules must match by themselves.
 */
export function correlation(u: number, v: number): number {
  const at = MIDDLE + v * STRIDE + u;
  const sum = sumWithin(sums, STRIDE, at, INNER_RADIUS);
  // 32 of the 81 modules are light, and 16 of the 40 odd ones.
  const norm = 1 / Math.sqrt(((32 * 49) / 81) * (sumWithin(squares, STRIDE, at, INNER_RADIUS) - (sum * sum) / 81 + 1));
  const rings = lightRings(sums, at, 16 / 40);
  const whole = (rings + (16 / 40 - 32 / 81) * sum) * norm;
  const oddLight = (rings - (1 - 2 * ((u + v) & 1)) * lightRings(checkered, at, 16 / 40)) / 2;
  const odd = oddLight * norm * ((32 * 49) / 81 / ((16 * 24) / 40));
  return whole > 0 ? Math.max(0, Math.min(whole, odd)) : Math.min(0, Math.max(whole, odd));
}

/** The contrast of rings 5 and 6 around the lattice's middle, over that of rings 2 and 3. */
export function outerRingContrast(): number {
  const mean = (ring: number): number =>
    (sumWithin(sums, STRIDE, MIDDLE, ring) - sumWithin(sums, STRIDE, MIDDLE, ring - 1)) / ring;
  return (mean(5) - mean(6)) / (mean(3) - mean(2) || 1);
}

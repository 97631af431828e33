import { countBits } from '@aztec-code/core/internal';
import { COARSE_FEATURES, excess } from './coarse-features.js';
import { CELL, type Level } from './level.js';

/**
 * The second, closer measures of a window, on its 24×24 pixels at twice the level's resolution. Most are taken on rows
 * of bits, cut at the mean, where a correlation costs one count of bits per row.
 */

export const ALL_FEATURES = COARSE_FEATURES + 29;
const SIDE = 6 * CELL;
const AREA = SIDE * SIDE;
const ROW = 2 ** SIDE - 1;
/** Random modules are unrelated this many pixels apart. Fabric, grilles and lines of print are not. */
const FAR_LAGS = [5, 6, 8, 10];

const pixels = /* @__PURE__ */ new Uint8Array(AREA);
const dark = /* @__PURE__ */ new Int32Array(SIDE);

/** Fills `dark`, and measures how the levels spread. Those of a sharp symbol keep to two values. */
function measureSpread(out: Float64Array, to: number): number {
  let sum = 0;
  for (let at = 0; at < AREA; at++) sum += pixels[at];
  const mean = Math.ceil(sum / AREA) | 0;
  let distance = 0;
  let squares = AREA;
  let signed = 0;
  for (let y = 0, at = 0; y < SIDE; y++) {
    let bits = 0;
    for (const end = at + SIDE; at < end; at++) {
      const step = pixels[at] - mean;
      const size = Math.abs(step);
      bits = (bits << 1) | (step >>> 31);
      distance = (distance + size) | 0;
      squares = (squares + Math.imul(step, step)) | 0;
      signed = (signed + Math.imul(step, size)) | 0;
    }
    dark[y] = bits;
  }
  const deviation = Math.sqrt(squares / AREA);
  out[to] = excess(deviation, 35);
  out[to + 1] = (4 * distance) / AREA / deviation - 3.3;
  out[to + 2] = signed / squares;
  return deviation;
}

/** The steps within blocks of 2×2: how sharp they are, and whether they keep to one direction or to two at right angles. */
function measureSteps(deviation: number, out: Float64Array, to: number): void {
  let size = 0;
  let slanted = 0;
  let power = 1;
  let cos2 = 0;
  let sin2 = 0;
  let cos4 = 0;
  let sin4 = 0;
  for (let start = 0; start < AREA; start += 2 * SIDE) {
    for (let at = start; at < start + SIDE; at += 2) {
      const falling = pixels[at] - pixels[at + SIDE + 1];
      const rising = pixels[at + SIDE] - pixels[at + 1];
      const squared = falling * falling + rising * rising;
      const cos = falling * falling - rising * rising;
      const sin = 2 * falling * rising;
      const norm = 1 / (squared + 1);
      size += Math.abs(falling) + Math.abs(rising);
      slanted += Math.abs(pixels[at] + pixels[at + SIDE + 1] - pixels[at + SIDE] - pixels[at + 1]);
      power += squared;
      cos2 += cos;
      sin2 += sin;
      cos4 += (cos - sin) * norm * (cos + sin);
      sin4 += 2 * cos * norm * sin;
    }
  }
  out[to] = excess(size, (AREA * deviation) / 3);
  out[to + 1] = excess(3 * slanted, size);
  out[to + 2] = (12 * size * size) / (power * AREA) - 3;
  out[to + 3] = Math.sqrt(cos2 * cos2 + sin2 * sin2) / power;
  out[to + 4] = Math.sqrt(cos4 * cos4 + sin4 * sin4) / power;
  out[to + 5] = cos4 / power;
}

/** How alike the bits are to those `across` and `down` from them, from -1 to 1. */
function likeness(across: number, down: number): number {
  const upper = Math.max(0, across);
  const lower = Math.max(0, -across);
  const mask = ROW >> (upper + lower);
  let unlike = 0;
  for (let y = down; y < SIDE; y++) unlike += countBits(((dark[y - down] >> upper) ^ (dark[y] >> lower)) & mask);
  return 1 - (2 * unlike) / ((SIDE - down) * (SIDE - upper - lower));
}

/** Each pair of directions gives its sum and its difference, so that a turned or mirrored window measures the same. */
function measureLikeness(out: Float64Array, first: number): void {
  let to = first;
  for (let lag = 1; lag <= 4; lag++) {
    for (let slant = 0; slant <= (lag < 4 ? lag : 0); slant += lag) {
      const a = likeness(lag, slant);
      const b = likeness(-slant, lag);
      out[to++] = a + b;
      out[to++] = Math.abs(a - b);
    }
  }
  let least = 1;
  let most = -1;
  let sum = 0;
  for (const lag of FAR_LAGS) {
    const slant = Math.round(lag * Math.SQRT1_2);
    for (let way = 0; way < 4; way++) {
      const value = way < 2 ? likeness(way * lag, lag - way * lag) : likeness(way > 2 ? slant : -slant, slant);
      least = Math.min(least, value);
      most = Math.max(most, value);
      sum += value;
    }
  }
  out[to] = 2 * least;
  out[to + 1] = 2 * most;
  out[to + 2] = sum / 8;
}

/** Print has thin strokes on wide gaps. A symbol's modules are alike in both colours, and meet at corners. */
function measureShapes(out: Float64Array, to: number): void {
  let solid = 0;
  let blank = 0;
  let corners = 0;
  for (let y = 2; y < SIDE; y++) {
    const a = dark[y - 2];
    const b = dark[y - 1];
    const c = dark[y];
    const all = a & b & c;
    const none = ~(a | b | c) & ROW;
    solid += countBits(all & (all >> 1) & (all >> 2));
    blank += countBits(none & (none >> 1) & (none >> 2));
    corners += countBits((a ^ c) & ((a ^ c) >> 2) & (a ^ (a >> 2)));
  }
  out[to] = excess(solid, 60);
  out[to + 1] = excess(blank, 60);
  out[to + 2] = excess(corners, 25);
}

/** Writes the measures of the window around a cell to `out`, after the coarse ones. */
export function fineFeatures({ finer, columns }: Level, at: number, out: Float64Array): void {
  const corner = 2 * CELL * ((Math.floor(at / columns) - 1) * finer.stride + (at % columns) - 1);
  for (let y = 0; y < SIDE; y++) finer.readLine(corner + y * finer.stride, SIDE, pixels, y * SIDE);
  const deviation = measureSpread(out, COARSE_FEATURES);
  measureSteps(deviation, out, COARSE_FEATURES + 3);
  measureLikeness(out, COARSE_FEATURES + 9);
  measureShapes(out, COARSE_FEATURES + 26);
}

import type { Candidate } from '../find/candidate.js';
import { Perspective } from '../perspective.js';
import type { Plane } from '../pixels/plane.js';

/**
 * An eye is two sets of stripes with a period of two modules, so its spectrum has two peaks.
 * Their places give the modules' size, angle and shear, and their phases the lattice's position.
 * Neither is moved by blur, ink spread or a mark across the eye.
 */

const SIDE = 32;
/** The window spans this many modules of the guessed size, which puts the peaks 6.5 bins out. */
const WINDOW_MODULES = 13;
const MIN_BIN = 3.4;
const MAX_BIN = 11;
const PEAK_COUNT = 4;
/** The sine of the least angle between the two sets of stripes, and the largest ratio of their periods. */
const MIN_SINE = 0.55;
const MAX_ASPECT = 2.6;
/** A pair whose weaker peak has less than this share of the strongest peak's power is not an eye. */
const MIN_POWER_SHARE = 0.06;

/** Stripes along which a coordinate rises by (perX, perY) modules per pixel, and is `atCentre` at the candidate. */
interface Stripes {
  perX: number;
  perY: number;
  atCentre: number;
  power: number;
}

const points = /* @__PURE__ */ new Float64Array(2 * SIDE * SIDE);
const levels = /* @__PURE__ */ new Float32Array(SIDE * SIDE);
const real = /* @__PURE__ */ new Float64Array(SIDE * SIDE);
const imaginary = /* @__PURE__ */ new Float64Array(SIDE * SIDE);
const power = /* @__PURE__ */ new Float64Array(SIDE * SIDE);
const COSINES = /* @__PURE__ */ Float64Array.from({ length: SIDE }, (_, i) => Math.cos((2 * Math.PI * i) / SIDE));
const TAPER = /* @__PURE__ */ Float64Array.from({ length: SIDE }, (_, i) => Math.sin((Math.PI * i) / SIDE));
const REVERSED = /* @__PURE__ */ Uint8Array.from(
  { length: SIDE },
  (_, i) => ((i & 1) << 4) | ((i & 2) << 2) | (i & 4) | ((i & 8) >> 2) | (i >> 4),
);

/** `count` Fourier transforms, `apart` apart, of inputs in bit-reversed order that are `stride` apart. */
function transform(stride: number, count: number, apart: number): void {
  for (let half = 1; half < SIDE; half *= 2) {
    for (let k = 0; k < half; k++) {
      const cos = COSINES[(k * SIDE) / (2 * half)];
      const sin = COSINES[(k * SIDE) / (2 * half) + SIDE / 4];
      for (let first = k; first < SIDE; first += 2 * half) {
        for (let a = first * stride, b = a + half * stride, end = a + count * apart; a < end; a += apart, b += apart) {
          const re = real[b] * cos - imaginary[b] * sin;
          const im = real[b] * sin + imaginary[b] * cos;
          real[b] = real[a] - re;
          imaginary[b] = imaginary[a] - im;
          real[a] += re;
          imaginary[a] += im;
        }
      }
    }
  }
}

/** Leaves the spectrum's rows 0 to `MAX_BIN + 1` in `real`, `imaginary` and `power`. The rest mirrors them. */
function takeSpectrum(plane: Plane, { x, y }: Candidate, step: number): void {
  for (let i = 0; i < SIDE * SIDE; i++) {
    points[2 * i] = x + ((i & (SIDE - 1)) - SIDE / 2) * step;
    points[2 * i + 1] = y + ((i >> 5) - SIDE / 2) * step;
  }
  plane.sample(points, SIDE * SIDE, levels);
  let sum = 0;
  let weight = 0;
  for (let i = 0; i < SIDE * SIDE; i++) {
    const taper = TAPER[i & (SIDE - 1)] * TAPER[i >> 5];
    sum += taper * levels[i];
    weight += taper;
  }
  const mean = sum / weight;
  for (let i = 0; i < SIDE * SIDE; i++) {
    // Swapping the halves puts the window's centre at the origin, where phases are measured.
    const to = REVERSED[(i >> 5) ^ (SIDE / 2)] * SIDE + REVERSED[(i & (SIDE - 1)) ^ (SIDE / 2)];
    real[to] = (levels[i] - mean) * TAPER[i & (SIDE - 1)] * TAPER[i >> 5];
  }
  imaginary.fill(0);
  transform(SIDE, SIDE, 1);
  transform(1, MAX_BIN + 2, SIDE);
  for (let i = 0; i < (MAX_BIN + 2) * SIDE; i++) power[i] = real[i] * real[i] + imaginary[i] * imaginary[i];
}

function powerAt(column: number, row: number): number {
  return row < 0 ? power[SIDE + (-column & (SIDE - 1))] : power[row * SIDE + (column & (SIDE - 1))];
}

/** Where a parabola through three magnitudes peaks, from -0.5 to 0.5. */
function vertex(before: number, at: number, after: number): number {
  const [a, b, c] = [Math.sqrt(before), Math.sqrt(at), Math.sqrt(after)];
  return (c - a) / (2 * (2 * b - a - c) + 1e-9);
}

function strongestStripes(step: number): Stripes[] {
  const peaks: Stripes[] = [];
  for (let row = 0; row <= MAX_BIN; row++) {
    for (let column = row === 0 ? 1 : -MAX_BIN; column <= MAX_BIN; column++) {
      const squared = row * row + column * column;
      if (squared < MIN_BIN * MIN_BIN || squared > MAX_BIN * MAX_BIN) continue;
      const here = powerAt(column, row);
      // Images have more power at low frequencies, and blur adds to that.
      const weighted = here * squared;
      if (peaks.length === PEAK_COUNT && weighted <= peaks[PEAK_COUNT - 1].power) continue;
      let isPeak = true;
      for (let i = 0; i < 9 && isPeak; i++)
        isPeak = i === 4 || powerAt(column + (i % 3) - 1, row + ((i / 3) | 0) - 1) <= here;
      if (!isPeak) continue;
      const at = row * SIDE + (column & (SIDE - 1));
      const perBin = 2 / (SIDE * step);
      peaks.splice(peaks.findLastIndex((peak) => peak.power >= weighted) + 1, 0, {
        perX: (column + vertex(powerAt(column - 1, row), here, powerAt(column + 1, row))) * perBin,
        perY: (row + vertex(powerAt(column, row - 1), here, powerAt(column, row + 1))) * perBin,
        atCentre: Math.atan2(imaginary[at], real[at]) / Math.PI,
        power: weighted,
      });
      if (peaks.length > PEAK_COUNT) peaks.pop();
    }
  }
  return peaks;
}

/** Lattices that the candidate may lie on, likeliest first. Each has its origin on the module nearest to it. */
export function guessLattices(plane: Plane, candidate: Candidate): Perspective[] {
  const step = (candidate.moduleSize * WINDOW_MODULES) / SIDE;
  takeSpectrum(plane, candidate, step);
  const peaks = strongestStripes(step);
  const lattices: Perspective[] = [];
  for (let second = 1; second < peaks.length && peaks[second].power > MIN_POWER_SHARE * peaks[0].power; second++) {
    for (let first = 0; first < second; first++) {
      let u = peaks[first];
      let v = peaks[second];
      // A right-handed frame, so that a symbol is mirrored in it only if it is in the image.
      if (u.perX * v.perY < u.perY * v.perX) [u, v] = [v, u];
      const lengthU = Math.sqrt(u.perX * u.perX + u.perY * u.perY);
      const lengthV = Math.sqrt(v.perX * v.perX + v.perY * v.perY);
      if (u.perX * v.perY - u.perY * v.perX < MIN_SINE * lengthU * lengthV) continue;
      if (lengthU > MAX_ASPECT * lengthV || lengthV > MAX_ASPECT * lengthU) continue;
      const origin = ({ perX, perY, atCentre }: Stripes): number =>
        atCentre - Math.round(atCentre) - perX * candidate.x - perY * candidate.y;
      lattices.push(new Perspective(u.perX, u.perY, origin(u), v.perX, v.perY, origin(v)).inverse());
    }
  }
  return lattices;
}

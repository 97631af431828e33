import type { Candidate } from '../common/candidate.js';
import { Perspective } from '../geometry/perspective.js';
import type { Plane } from '../pixels/plane.js';
import { sampleSquare } from '../pixels/sample-square.js';

/**
 * An eye is two sets of stripes with a period of two modules, so its spectrum has two peaks.
 * Their places give the modules' size, angle and shear, and their phases the lattice's position.
 * Neither is moved by blur, ink spread or a mark across the eye.
 */

const SIDE = 32;
/** The window spans this many modules of the guessed size, which puts the peaks 6.5 bins out. */
const WINDOW_MODULES = 13;
const DATA_WINDOW_MODULES = 8;
const MIN_BIN = 3.4;
const MAX_BIN = 11;
const PEAK_COUNT = 4;
/** The sine of the least angle between the two sets of stripes, and the largest ratio of their periods. */
const MIN_SINE = 0.55;
const MAX_ASPECT = 2.6;
/** A pair whose weaker peak has less than this share of the strongest peak's power is not an eye. */
const MIN_POWER_SHARE = 0.06;

/** Stripes whose phase rises by (perX, perY) periods per step of the window, and is `atCentre` in its middle. */
interface Stripes {
  perX: number;
  perY: number;
  atCentre: number;
  power: number;
}

const levels = /* @__PURE__ */ new Float32Array(SIDE * SIDE);
const real = /* @__PURE__ */ new Float64Array(SIDE * SIDE);
const imaginary = /* @__PURE__ */ new Float64Array(SIDE * SIDE);
const power = /* @__PURE__ */ new Float64Array(SIDE * SIDE);
const COSINES = /* @__PURE__ */ Float64Array.from({ length: SIDE }, (_, i) => Math.cos((2 * Math.PI * i) / SIDE));
/** Half a sine wave, which fades the window out toward its edges. */
const TAPER = /* @__PURE__ */ Float64Array.from({ length: SIDE }, (_, i) => Math.sin((Math.PI * i) / SIDE));
/** Where each sample goes: halves swapped, so that phases are those at the window's centre, and then bits reversed. */
const ORDER = /* @__PURE__ */ Uint8Array.from(
  { length: SIDE },
  (_, i) => (((i & 1) << 4) | ((i & 2) << 2) | (i & 4) | ((i & 8) >> 2) | (i >> 4)) ^ 1,
);
const HALF = SIDE / 2;
const ROWS = MAX_BIN + 2;

/**
 * Fourier transforms down the first `count` columns from `start`, which are in `ORDER` and have had their first stage.
 * Each pass does two stages at once, which halves the loads and stores.
 */
function transformColumns(start: number, count: number): void {
  for (let half = 2; half < SIDE; half *= 4) {
    const apart = half * SIDE;
    for (let k = 0, turn = 0; k < half; k++, turn += SIDE / 4 / half) {
      const cos = COSINES[turn];
      const sin = COSINES[turn + SIDE / 4];
      const cos2 = COSINES[2 * turn];
      const sin2 = COSINES[2 * turn + SIDE / 4];
      for (let first = k; first < SIDE; first += 4 * half) {
        for (let a = start + first * SIDE, end = a + count; a < end; a++) {
          const b = a + apart;
          const c = b + apart;
          const d = c + apart;
          const bRe = real[b] * cos2 - imaginary[b] * sin2;
          const bIm = real[b] * sin2 + imaginary[b] * cos2;
          const dRe = real[d] * cos2 - imaginary[d] * sin2;
          const dIm = real[d] * sin2 + imaginary[d] * cos2;
          const sumRe = (real[c] + dRe) * cos - (imaginary[c] + dIm) * sin;
          const sumIm = (real[c] + dRe) * sin + (imaginary[c] + dIm) * cos;
          const restRe = (real[c] - dRe) * sin + (imaginary[c] - dIm) * cos;
          const restIm = (imaginary[c] - dIm) * sin - (real[c] - dRe) * cos;
          const aRe = real[a];
          const aIm = imaginary[a];
          real[a] = aRe + bRe + sumRe;
          imaginary[a] = aIm + bIm + sumIm;
          real[b] = aRe - bRe + restRe;
          imaginary[b] = aIm - bIm + restIm;
          real[c] = aRe + bRe - sumRe;
          imaginary[c] = aIm + bIm - sumIm;
          real[d] = aRe - bRe - restRe;
          imaginary[d] = aIm - bIm - restIm;
        }
      }
    }
  }
}

/** Replaces each level by the strength of the edge below and to the right of it. */
function takeEdges(): void {
  for (let at = 0; at < SIDE * SIDE - SIDE - 1; at++) {
    const falling = levels[at + SIDE + 1] - levels[at];
    const rising = levels[at + SIDE] - levels[at + 1];
    levels[at] = Math.sqrt(falling * falling + rising * rising);
  }
  for (let row = 0; row < SIDE; row++) levels[row * SIDE + SIDE - 1] = levels[row * SIDE + SIDE - 2];
  levels.copyWithin(SIDE * SIDE - SIDE, SIDE * SIDE - 2 * SIDE, SIDE * SIDE - SIDE);
}

/** Tapers the window, and takes out its mean. */
function taper(): void {
  let sum = 0;
  let weight = 0;
  for (let row = 0; row < SIDE; row++) {
    let rowSum = 0;
    for (let column = 0; column < SIDE; column++) rowSum += TAPER[column] * levels[row * SIDE + column];
    sum += TAPER[row] * rowSum;
    weight += TAPER[row];
  }
  const mean = sum / (weight * weight);
  for (let i = 0; i < SIDE * SIDE; i++) levels[i] = (levels[i] - mean) * TAPER[i & (SIDE - 1)] * TAPER[i >> 5];
}

/**
 * Leaves the spectrum, for vertical frequencies from 0 to `MAX_BIN + 1`, in `power`, and transposed in the right half
 * of `real` and `imaginary`. The rest mirrors it. The window is real, so its right half rides along as imaginary parts.
 */
function takeSpectrum(): void {
  for (let row = 0; row < HALF; row++) {
    for (let column = 0, from = row * SIDE, to = ORDER[row + HALF] * SIDE; column < HALF; column++, from++, to++) {
      real[to] = levels[from + HALF * SIDE] + levels[from];
      real[to + SIDE] = levels[from + HALF * SIDE] - levels[from];
      imaginary[to] = levels[from + HALF * SIDE + HALF] + levels[from + HALF];
      imaginary[to + SIDE] = levels[from + HALF * SIDE + HALF] - levels[from + HALF];
    }
  }
  transformColumns(0, HALF);
  for (let column = 0; column < HALF; column++) {
    for (let row = 0, to = ORDER[column + HALF] * SIDE + HALF; row < ROWS; row++, to++) {
      const at = row * SIDE + column;
      const mirror = (-row & (SIDE - 1)) * SIDE + column;
      const leftRe = real[at] + real[mirror];
      const leftIm = imaginary[at] - imaginary[mirror];
      const rightRe = imaginary[at] + imaginary[mirror];
      const rightIm = real[mirror] - real[at];
      real[to] = rightRe + leftRe;
      imaginary[to] = rightIm + leftIm;
      real[to + SIDE] = rightRe - leftRe;
      imaginary[to + SIDE] = rightIm - leftIm;
    }
  }
  transformColumns(HALF, ROWS);
  for (let column = 0; column < SIDE; column++) {
    for (let row = 0, at = column * SIDE + HALF; row < ROWS; row++, at++) {
      power[row * SIDE + column] = real[at] * real[at] + imaginary[at] * imaginary[at];
    }
  }
}

function powerAt(column: number, row: number): number {
  return row < 0 ? power[SIDE + (-column & (SIDE - 1))] : power[row * SIDE + (column & (SIDE - 1))];
}

/** Where a parabola through three magnitudes peaks, from -0.5 to 0.5. */
function vertex(before: number, at: number, after: number): number {
  const a = Math.sqrt(before);
  const c = Math.sqrt(after);
  return (c - a) / (2 * (2 * Math.sqrt(at) - a - c) + 1e-9);
}

function isPeak(column: number, row: number, here: number): boolean {
  for (let y = row - 1; y <= row + 1; y++) {
    if (powerAt(column - 1, y) > here || powerAt(column, y) > here || powerAt(column + 1, y) > here) return false;
  }
  return true;
}

function toStripes(column: number, row: number, weighted: number): Stripes {
  const here = powerAt(column, row);
  const at = (column & (SIDE - 1)) * SIDE + HALF + row;
  const perBin = 1 / SIDE;
  return {
    perX: (column + vertex(powerAt(column - 1, row), here, powerAt(column + 1, row))) * perBin,
    perY: (row + vertex(powerAt(column, row - 1), here, powerAt(column, row + 1))) * perBin,
    atCentre: Math.atan2(imaginary[at], real[at]) / (2 * Math.PI),
    power: weighted,
  };
}

/** The strongest peaks, strongest first. Each is weighted by its frequency, since images and blur favour low ones. */
function strongestStripes(): Stripes[] {
  const peaks: Stripes[] = [];
  let floor = 0;
  for (let row = 0; row <= MAX_BIN; row++) {
    for (let column = row === 0 ? 1 : -MAX_BIN; column <= MAX_BIN; column++) {
      const squared = row * row + column * column;
      const here = power[row * SIDE + (column & (SIDE - 1))];
      if (here * squared <= floor || squared < MIN_BIN * MIN_BIN || squared > MAX_BIN * MAX_BIN) continue;
      if (!isPeak(column, row, here)) continue;
      let place = Math.min(peaks.length, PEAK_COUNT - 1);
      for (; place > 0 && peaks[place - 1].power < here * squared; place--) peaks[place] = peaks[place - 1];
      peaks[place] = toStripes(column, row, here * squared);
      floor = Math.max(MIN_POWER_SHARE * peaks[0].power, peaks.length === PEAK_COUNT ? peaks[PEAK_COUNT - 1].power : 0);
    }
  }
  return peaks;
}

/**
 * The lattices that pairs of the window's stripes make, likeliest first. Each has its origin on the module nearest to
 * the window's middle.
 * @param period The modules from one stripe to the next.
 * @param crest How far a stripe's crest is from a module's centre.
 */
function latticesIn(window: Perspective, period: number, crest: number): Perspective[] {
  taper();
  takeSpectrum();
  const peaks = strongestStripes();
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
      const origin = ({ atCentre }: Stripes): number =>
        period * atCentre + crest - Math.round(period * atCentre + crest);
      const toModules = new Perspective(
        period * u.perX,
        period * u.perY,
        origin(u),
        period * v.perX,
        period * v.perY,
        origin(v),
      );
      lattices.push(window.after(toModules.inverse()));
    }
  }
  return lattices;
}

/** Lattices that an eye at the candidate may lie on. `stretch` gives the modules' expected shape, if that is not square. */
export function guessLattices(plane: Plane, { x, y, moduleSize }: Candidate, stretch?: Perspective): Perspective[] {
  const step = (moduleSize * WINDOW_MODULES) / SIDE;
  const square = new Perspective(step, 0, x, 0, step, y);
  const window = stretch ? square.after(stretch) : square;
  sampleSquare(plane, window, SIDE, levels);
  return latticesIn(window, 2, 0);
}

/** The same for modules of any colours. Their edges are stripes too, with a period of one module. */
export function guessDataLattices(plane: Plane, { x, y, moduleSize }: Candidate): Perspective[] {
  const step = (moduleSize * DATA_WINDOW_MODULES) / SIDE;
  sampleSquare(plane, new Perspective(step, 0, x - step / 2, 0, step, y - step / 2), SIDE, levels);
  takeEdges();
  return latticesIn(new Perspective(step, 0, x, 0, step, y), 1, 0.5);
}

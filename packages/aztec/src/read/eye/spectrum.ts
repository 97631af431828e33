import type { Candidate } from '../common/candidate.js';
import { Perspective } from '../geometry/perspective.js';
import type { Plane } from '../pixels/plane.js';
import { sampleSquare } from '../pixels/sample-square.js';
import { phaseAt, powerAt, ROWS, SIDE, transform } from './fourier.js';

/**
 * An eye is two sets of stripes with a period of two modules, so its spectrum has two peaks.
 * Their places give the modules' size, angle and shear, and their phases the lattice's position.
 * Neither is moved by blur, ink spread or a mark across the eye.
 */

/** The window spans this many modules of the guessed size, which puts the peaks 6.5 bins out. */
const WINDOW_MODULES = 13;
const DATA_WINDOW_MODULES = 8;
const MIN_BIN = 3.4;
/** A peak is told by the bins around it, so it lies inside those that are computed. */
const MAX_BIN = ROWS - 2;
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
/** Half a sine wave, which fades the window out toward its edges. */
const TAPER = /* @__PURE__ */ Float64Array.from({ length: SIDE }, (_, i) => Math.sin((Math.PI * i) / SIDE));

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
  const perBin = 1 / SIDE;
  return {
    perX: (column + vertex(powerAt(column - 1, row), here, powerAt(column + 1, row))) * perBin,
    perY: (row + vertex(powerAt(column, row - 1), here, powerAt(column, row + 1))) * perBin,
    atCentre: phaseAt(column, row),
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
      const here = powerAt(column, row);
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
  transform(levels);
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

/** The fast Fourier transform of a square window of grey levels. */

export const SIDE = 32;
/** Only so many vertical frequencies are computed, from 0 on. */
export const ROWS = 13;

const real = /* @__PURE__ */ new Float64Array(SIDE * SIDE);
const imaginary = /* @__PURE__ */ new Float64Array(SIDE * SIDE);
const power = /* @__PURE__ */ new Float64Array(SIDE * SIDE);
const COSINES = /* @__PURE__ */ Float64Array.from({ length: SIDE }, (_, i) => Math.cos((2 * Math.PI * i) / SIDE));
/** Where each sample goes: halves swapped, so that phases are those at the window's centre, and then bits reversed. */
const ORDER = /* @__PURE__ */ Uint8Array.from(
  { length: SIDE },
  (_, i) => (((i & 1) << 4) | ((i & 2) << 2) | (i & 4) | ((i & 8) >> 2) | (i >> 4)) ^ 1,
);
const HALF = SIDE / 2;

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

/**
 * Leaves the spectrum of a window in `power`, and transposed in the right half
 * of `real` and `imaginary`. The rest mirrors it. The window is real, so its right half rides along as imaginary parts.
 */
export function transform(levels: Float32Array): void {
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

/** Of the latest window, at so many periods across and down it. The row may be -1. */
export function powerAt(column: number, row: number): number {
  return row < 0 ? power[SIDE + (-column & (SIDE - 1))] : power[row * SIDE + (column & (SIDE - 1))];
}

/** In periods, at the window's centre. */
export function phaseAt(column: number, row: number): number {
  const at = (column & (SIDE - 1)) * SIDE + HALF + row;
  return Math.atan2(imaginary[at], real[at]) / (2 * Math.PI);
}

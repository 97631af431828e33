import type { Plane } from './plane.js';

/** Weights 1, 2, 1 along lines of `length` pixels that are `step` apart, in place. */
function smoothLine(pixels: Uint8Array, start: number, step: number, length: number): void {
  let before = pixels[start];
  let here = before;
  for (let at = start, end = start + (length - 1) * step; at < end; at += step) {
    const after = pixels[at + step];
    pixels[at] = (before + 2 * here + after + 2) >> 2;
    before = here;
    here = after;
  }
}

/** A copy of a plane, with each pass adding half a square pixel to the variance of its blur. */
export function smooth(plane: Plane, passes: number): Plane {
  const { width, height } = plane;
  const box = { left: 0, top: 0, width, height };
  const pixels = plane.copy(box);
  for (let pass = 0; pass < passes; pass++) {
    for (let y = 0; y < height; y++) smoothLine(pixels, y * width, 1, width);
    for (let x = 0; x < width; x++) smoothLine(pixels, x, width, height);
  }
  return plane.part(pixels, box);
}

import type { UnsharedPixels } from '@aztec-code/core';
import type { AztecCode } from '../symbol/aztec-code.js';
import { forEachRun, type RenderOptions, toPixelCanvas } from './canvas.js';

/** RGBA pixels, in the shape of the DOM's `ImageData`. */
export interface RgbaImage {
  /** Red, green, blue and alpha for each pixel, row by row from the top left. */
  data: UnsharedPixels;
  /** In pixels. */
  width: number;
  /** In pixels. */
  height: number;
}

/** RGBA pixels, ready for `new ImageData(data, width, height)` or for `decode`. */
export function toImageData(symbol: AztecCode, options: RenderOptions = {}): RgbaImage {
  const { matrix, side, scale, offset, foreground, background } = toPixelCanvas(symbol, options);
  const [ink, paper] = new Int32Array(Uint8Array.of(...foreground, ...background).buffer);
  const pixels = new Int32Array(side * side).fill(paper);
  forEachRun(matrix, (x, y, length) => {
    for (let row = offset + y * scale; row < offset + (y + 1) * scale; row++) {
      const start = row * side + offset + x * scale;
      pixels.fill(ink, start, start + length * scale);
    }
  });
  return { data: new Uint8ClampedArray(pixels.buffer), width: side, height: side };
}

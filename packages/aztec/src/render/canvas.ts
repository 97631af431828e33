import { type BitMatrix, IllegalArgumentException } from '@aztec-code/core';
import { badArgument, checkInteger } from '@aztec-code/core/internal';
import { checkOptions } from '../check-options.js';
import type { AztecCode } from '../symbol/aztec-code.js';
import { BLACK, type Colour, parseColour, WHITE } from './colour.js';

export interface RenderOptions {
  /** Pixels per module. Default 8. */
  scale?: number;
  /** Instead of `scale`: the image's exact side in pixels. Modules are whole pixels, and the symbol is centred. */
  size?: number;
  /** The blank border in modules; with `size`, the least. Default 2. */
  margin?: number;
  /** The colour of dark modules. Default black. */
  foreground?: string;
  /** Default opaque white. */
  background?: string;
  /** The print resolution that a PNG states. */
  dpi?: number;
}

/** Where a symbol goes in a square image, and in which colours. */
export interface Canvas {
  matrix: BitMatrix;
  side: number;
  scale: number;
  /** Pixels left of and above the first module. */
  offset: number;
  foreground: Colour;
  background: Colour;
  dpi: number | undefined;
}

/** As RGBA, an image of this side is already 1 GB. */
export const MAX_SIDE = 16384;
const MAX_MARGIN = 1000;
const MAX_DPI = 100000;

export function toCanvas(symbol: AztecCode, options: RenderOptions, defaultScale = 8, maxSide = MAX_SIDE): Canvas {
  if (typeof symbol?.getMatrix !== 'function') throw badArgument('symbol', 'an AztecCode, as encode returns', symbol);
  const { size, margin = 2, dpi } = checkOptions(options);
  if (size !== undefined && options.scale !== undefined) {
    throw new IllegalArgumentException('scale and size cannot both be given');
  }
  if (dpi !== undefined && !(typeof dpi === 'number' && dpi >= 1 && dpi <= MAX_DPI)) {
    throw badArgument('dpi', `a number from 1 to ${MAX_DPI}`, dpi);
  }
  const matrix = symbol.getMatrix();
  const modules = matrix.getWidth() + 2 * checkInteger('margin', margin, 0, Math.min(MAX_MARGIN, maxSide >> 2));
  const { scale: wanted = defaultScale } = options;
  const scale =
    size === undefined
      ? checkInteger('scale', wanted, 1, Math.floor(maxSide / modules))
      : Math.floor(checkInteger('size', size, modules, maxSide) / modules);
  const side = size ?? modules * scale;
  return {
    matrix,
    side,
    scale,
    offset: (side - matrix.getWidth() * scale) >> 1,
    foreground: parseColour('foreground', options.foreground, BLACK),
    background: parseColour('background', options.background, WHITE),
    dpi,
  };
}

/** Calls `visit` for each horizontal run of dark modules, in reading order. */
export function forEachRun(matrix: BitMatrix, visit: (x: number, y: number, length: number) => void): void {
  const words = matrix.getWords();
  const width = matrix.getWidth();
  for (let y = 0, row = 0; row < words.length; y++, row += matrix.getRowSize()) {
    for (let x = 0, start = -1; x <= width; x++) {
      if (x < width && (words[row + (x >> 5)] >> x) & 1) {
        if (start < 0) start = x;
      } else if (start >= 0) {
        visit(start, y, x - start);
        start = -1;
      }
    }
  }
}

import { BitMatrix, IllegalArgumentException } from '@aztec-code/core';
import { badArgument, checkInteger } from '@aztec-code/core/internal';
import { checkOptions } from '../check-options.js';
import type { AztecCode } from '../symbol/aztec-code.js';
import { BLACK, type Colour, parseColour, WHITE } from './colour.js';
import { type Length, parseLength, toPixels } from './length.js';

/** The size, the margin and the colours of a drawn symbol. A module is one of its squares. */
export interface RenderOptions {
  /** A module's side, in pixels or as a length. Default 8. */
  scale?: Length;
  /** Instead of `scale`: the image's exact side. In pixels, modules are whole ones, and the symbol is centred. */
  size?: Length;
  /** The blank border in modules; with `size`, the least. Default 2. */
  margin?: number;
  /** The colour of dark modules. Default black. */
  foreground?: string;
  /** Default opaque white. */
  background?: string;
  /** The print resolution, which a PNG states, and which turns lengths into pixels. */
  dpi?: number;
  /** A share of a module, from 0 to 0.4, to take off each edge of the dark areas, for printers that bleed. */
  inkSpread?: number;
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
  inkSpread: number;
}

/** As RGBA, an image of this side is already 1 GB. */
export const MAX_SIDE = 16384;
const MAX_MARGIN = 1000;
const MAX_DPI = 100000;

const MAX_INK_SPREAD = 0.4;

export function matrixOf(symbol: AztecCode): BitMatrix {
  if (typeof symbol?.getMatrix === 'function') return symbol.getMatrix();
  throw badArgument('symbol', 'an AztecCode, as encode returns, or AztecCode.fromJSON for one that was stored', symbol);
}

export function checkInkSpread(inkSpread: unknown = 0): number {
  if (typeof inkSpread === 'number' && inkSpread >= 0 && inkSpread <= MAX_INK_SPREAD) return inkSpread;
  throw badArgument('inkSpread', `a share of a module from 0 to ${MAX_INK_SPREAD}`, inkSpread);
}

export function toCanvas(symbol: AztecCode, options: RenderOptions, defaultScale = 8, maxSide = MAX_SIDE): Canvas {
  const matrix = matrixOf(symbol);
  const { size, margin = 2, dpi } = checkOptions(options);
  if (size !== undefined && options.scale !== undefined) {
    throw new IllegalArgumentException('scale and size cannot both be given');
  }
  if (dpi !== undefined && !(typeof dpi === 'number' && dpi >= 1 && dpi <= MAX_DPI)) {
    throw badArgument('dpi', `a number from 1 to ${MAX_DPI}`, dpi);
  }
  const modules = matrix.getWidth() + 2 * checkInteger('margin', margin, 0, Math.min(MAX_MARGIN, maxSide >> 2));
  const pixels = (name: string, length: Length, least: number, most: number): number => {
    const measure = parseLength(name, length);
    return measure ? toPixels(name, measure, dpi, least, most) : checkInteger(name, length, least, most);
  };
  const { scale: wanted = defaultScale } = options;
  const side =
    size === undefined
      ? modules * pixels('scale', wanted, 1, Math.floor(maxSide / modules))
      : pixels('size', size, modules, maxSide);
  const scale = Math.floor(side / modules);
  return {
    matrix,
    side,
    scale,
    offset: (side - matrix.getWidth() * scale) >> 1,
    foreground: parseColour('foreground', options.foreground, BLACK),
    background: parseColour('background', options.background, WHITE),
    dpi,
    inkSpread: checkInkSpread(options.inkSpread),
  };
}

/** The whole pixels that `inkSpread` takes off each edge. A lone module keeps at least one. */
export function trimOf({ scale, inkSpread }: Canvas): number {
  return Math.min(Math.round(inkSpread * scale), (scale - 1) >> 1);
}

/** The canvas for a format of pixels. To take `inkSpread` off, to the nearest pixel, its matrix has a bit for each. */
export function toPixelCanvas(...args: Parameters<typeof toCanvas>): Canvas {
  const canvas = toCanvas(...args);
  const { matrix, scale } = canvas;
  const trim = trimOf(canvas);
  if (trim === 0) return canvas;
  const modules = matrix.getWidth();
  const pixels = new BitMatrix(modules * scale);
  const span = (line: number): number[] => {
    const start = Math.max(0, line * scale - trim);
    return [start, Math.min(modules * scale, (line + 1) * scale + trim) - start];
  };
  // The light modules grow, those around the symbol too, and the ink is what is left.
  for (let y = -1; y <= modules; y++) {
    for (let x = -1; x <= modules; x++) {
      const [[left, width], [top, height]] = [span(x), span(y)];
      if (!isDark(matrix, x, y)) pixels.setRegion(left, top, width, height);
    }
  }
  pixels.flip();
  return { ...canvas, matrix: pixels, scale: 1 };
}

/** Outside the matrix, nothing is. */
export function isDark(matrix: BitMatrix, x: number, y: number): boolean {
  return x >= 0 && y >= 0 && x < matrix.getWidth() && y < matrix.getHeight() && matrix.get(x, y);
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

import { checkOptions } from '../check-options.js';
import type { AztecCode } from '../symbol/aztec-code.js';
import { type Canvas, type RenderOptions, toCanvas } from './canvas.js';
import type { Colour } from './colour.js';
import { type Measure, parseLength } from './length.js';

/** Where a symbol goes in a drawing. */
export interface Drawing extends Canvas {
  /** The length of a side, if one was given. `side`, `scale` and `offset` then count modules. */
  measure: Measure | undefined;
}

export function toDrawing(symbol: AztecCode, options: RenderOptions): Drawing {
  const { size, scale } = checkOptions(options);
  const given = size === undefined ? parseLength('scale', scale) : scale === undefined && parseLength('size', size);
  if (!given) return { ...toCanvas(symbol, options), measure: undefined };
  const canvas = toCanvas(symbol, { ...options, size: undefined, scale: 1 });
  const times = size === undefined ? canvas.side : 1;
  return { ...canvas, measure: { ...given, value: given.value * times, inches: given.inches * times } };
}

/** What it takes to draw `toPath` on a page, as the options ask. */
export interface Layout {
  /** The side of the symbol with its margin. Plain numbers count pixels at `dpi`, or at CSS's 96. */
  inches: number;
  /** The blank border on each side, as a share of that side. */
  margin: number;
  /** The side of one module, as a share of that side. */
  module: number;
  /** The colour of the dark modules: red, green, blue and alpha, each from 0 to 255. */
  foreground: Colour;
  /** The colour behind them, in the same form. */
  background: Colour;
}

/** Works out the size, the margin and the colours that these options give, for drawing {@link toPath} yourself. */
export function layOut(symbol: AztecCode, options: RenderOptions = {}): Layout {
  const { side, scale, offset, measure, dpi = 96, foreground, background } = toDrawing(symbol, options);
  return { inches: measure?.inches ?? side / dpi, margin: offset / side, module: scale / side, foreground, background };
}

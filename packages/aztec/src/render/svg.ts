import { checkOptions } from '../check-options.js';
import type { AztecCode } from '../symbol/aztec-code.js';
import { type Canvas, forEachRun, type RenderOptions, toCanvas } from './canvas.js';
import type { Colour } from './colour.js';
import { type Measure, parseLength } from './length.js';
import { short, toPath } from './path.js';

function fill([red, green, blue, alpha]: Colour): string {
  const hex = ((red << 16) | (green << 8) | blue).toString(16).padStart(6, '0');
  return `fill="#${hex}"${alpha < 255 ? ` fill-opacity="${(alpha / 255).toFixed(3)}"` : ''}`;
}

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

/** An SVG document in which the dark modules are one path. */
export function toSVG(symbol: AztecCode, options: RenderOptions = {}): string {
  const { matrix, side, scale, offset, foreground, background, inkSpread, measure } = toDrawing(symbol, options);
  // On whole pixels, crisp runs of modules leave no seams. On paper it takes outlines.
  const isExact = measure !== undefined || inkSpread > 0;
  let path = isExact ? toPath(symbol, { inkSpread }) : '';
  if (!isExact)
    forEachRun(matrix, (x, y, length) => {
      path += `M${x} ${y}h${length}v1h-${length}z`;
    });
  const length = measure ? short(measure.value) + measure.unit : side;
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${length}" height="${length}" viewBox="0 0 ${side} ${side}"${isExact ? '' : ' shape-rendering="crispEdges"'}>` +
    (background[3] > 0 ? `<rect width="${side}" height="${side}" ${fill(background)}/>` : '') +
    `<path ${fill(foreground)} transform="translate(${offset} ${offset}) scale(${scale})" d="${path}"/></svg>\n`
  );
}

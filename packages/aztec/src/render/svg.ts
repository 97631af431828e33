import type { AztecCode } from '../symbol/aztec-code.js';
import { forEachRun, type RenderOptions, toCanvas } from './canvas.js';
import type { Colour } from './colour.js';

function fill([red, green, blue, alpha]: Colour): string {
  const hex = ((red << 16) | (green << 8) | blue).toString(16).padStart(6, '0');
  return `fill="#${hex}"${alpha < 255 ? ` fill-opacity="${(alpha / 255).toFixed(3)}"` : ''}`;
}

/** An SVG document in which the dark modules are one path with crisp edges. */
export function toSVG(symbol: AztecCode, options: RenderOptions = {}): string {
  const { matrix, side, scale, offset, foreground, background } = toCanvas(symbol, options);
  let path = '';
  forEachRun(matrix, (x, y, length) => {
    path += `M${x} ${y}h${length}v1h-${length}z`;
  });
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${side}" height="${side}" viewBox="0 0 ${side} ${side}" shape-rendering="crispEdges">` +
    (background[3] > 0 ? `<rect width="${side}" height="${side}" ${fill(background)}/>` : '') +
    `<path ${fill(foreground)} transform="translate(${offset} ${offset}) scale(${scale})" d="${path}"/></svg>\n`
  );
}

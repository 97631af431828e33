import type { AztecCode } from '../symbol/aztec-code.js';
import { forEachRun, type RenderOptions } from './canvas.js';
import type { Colour } from './colour.js';
import { toDrawing } from './drawing.js';
import { short, toPath } from './path.js';

function fill([red, green, blue, alpha]: Colour): string {
  const hex = ((red << 16) | (green << 8) | blue).toString(16).padStart(6, '0');
  return `fill="#${hex}"${alpha < 255 ? ` fill-opacity="${(alpha / 255).toFixed(3)}"` : ''}`;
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

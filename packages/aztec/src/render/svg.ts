import { badArgument } from '@aztec-code/core/internal';
import type { AztecCode } from '../symbol/aztec-code.js';
import { forEachRun, type RenderOptions } from './canvas.js';
import type { Colour } from './colour.js';
import { toDrawing } from './drawing.js';
import { short, toPath } from './path.js';

function fill([red, green, blue, alpha]: Colour): string {
  const hex = ((red << 16) | (green << 8) | blue).toString(16).padStart(6, '0');
  return `fill="#${hex}"${alpha < 255 ? ` fill-opacity="${(alpha / 255).toFixed(3)}"` : ''}`;
}

/** How a symbol is drawn as SVG. */
export interface SVGOptions extends RenderOptions {
  /** What a screen reader says for the picture, such as "Ticket to Basel". It may be any text. */
  label?: string;
}

/** The attributes that name the picture. They are all ASCII, and leave out the characters that XML cannot hold. */
function labelled(label: unknown): string {
  if (label === undefined) return '';
  if (typeof label !== 'string') throw badArgument('label', 'a string', label);
  const escaped = Array.from(label, (character) => {
    const point = character.codePointAt(0) as number;
    const isForbidden = point < 0x20 || (point >= 0xd800 && point <= 0xdfff) || point === 0xfffe || point === 0xffff;
    return isForbidden ? ' ' : point > 0x7e || '"\'<>&'.includes(character) ? `&#${point};` : character;
  });
  return ` role="img" aria-label="${escaped.join('')}"`;
}

/** Draws a symbol as an SVG document, in which the dark modules are one path. */
export function toSVG(symbol: AztecCode, options: SVGOptions = {}): string {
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
    `<svg xmlns="http://www.w3.org/2000/svg" width="${length}" height="${length}" viewBox="0 0 ${side} ${side}"${isExact ? '' : ' shape-rendering="crispEdges"'}${labelled(options.label)}>` +
    (background[3] > 0 ? `<rect width="${side}" height="${side}" ${fill(background)}/>` : '') +
    `<path ${fill(foreground)} transform="translate(${offset} ${offset}) scale(${scale})" d="${path}"/></svg>\n`
  );
}

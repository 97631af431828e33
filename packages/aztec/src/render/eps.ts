import type { AztecCode } from '../symbol/aztec-code.js';
import type { RenderOptions } from './canvas.js';
import type { Colour } from './colour.js';
import { layOut } from './drawing.js';
import { short, toPath } from './path.js';

const POINTS_PER_INCH = 72;

/** The four commands of {@link toPath} as procedures, which follow their numbers. */
const PROCEDURES = [
  '/M { moveto } def',
  '/H { currentpoint exch pop lineto } def',
  '/V { currentpoint pop exch lineto } def',
  '/Z { closepath } def',
];

/** A press mixes black that is given as RGB from all its inks, and those never quite register. Grey takes black alone. */
function setColour([red, green, blue]: Colour): string {
  if (red === green && green === blue) return `${short(red / 255)} setgray`;
  return `${[red, green, blue].map((channel) => short(channel / 255)).join(' ')} setrgbcolor`;
}

/**
 * Draws a symbol as Encapsulated PostScript, which print shops place in their layouts. Black is plain black ink. EPS
 * has no transparency: a transparent background is left out, and any other colour is drawn opaque.
 */
export function toEPS(symbol: AztecCode, options: RenderOptions = {}): string {
  const { inches, margin, module, foreground, background } = layOut(symbol, options);
  const side = short(inches * POINTS_PER_INCH);
  const scale = (module * side).toPrecision(8);
  const path = toPath(symbol, { inkSpread: options.inkSpread }).replace(/([MHVZ])([^MHVZ]*)/g, '$2 $1\n');
  return [
    '%!PS-Adobe-3.0 EPSF-3.0',
    `%%BoundingBox: 0 0 ${Math.ceil(side)} ${Math.ceil(side)}`,
    `%%HiResBoundingBox: 0 0 ${side} ${side}`,
    '%%LanguageLevel: 2',
    '%%EndComments',
    'gsave 4 dict begin',
    ...PROCEDURES,
    ...(background[3] > 0 ? [`${setColour(background)} 0 0 ${side} ${side} rectfill`] : []),
    `${short(margin * side)} ${short((1 - margin) * side)} translate ${scale} -${scale} scale`,
    `${setColour(foreground)} newpath`,
    `${path}fill`,
    'end grestore showpage',
    '%%EOF\n',
  ].join('\n');
}

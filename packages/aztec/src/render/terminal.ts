import { checkBoolean } from '../check-options.js';
import type { AztecCode } from '../symbol/aztec-code.js';
import { type RenderOptions, toPixelCanvas } from './canvas.js';
import { BLACK, type Colour, WHITE } from './colour.js';

/** How {@link toTerminal} draws a symbol. */
export interface TerminalOptions extends RenderOptions {
  /** `false`: plain text with no colour codes. On a dark terminal the symbol then shows inverted. */
  ansi?: boolean;
}

const MAX_COLUMNS = 2000;
/** Indexed by the upper pixel plus twice the lower. */
const HALF_BLOCKS = ' ▀▄█';

/** Black and white come from the 256-colour palette, which more terminals know and no theme changes. */
function colourCode(layer: 38 | 48, colour: Colour): string {
  if (colour[3] === 0) return `${layer + 1}`;
  if (colour === BLACK || colour === WHITE) return `${layer};5;${colour === BLACK ? 16 : 231}`;
  return `${layer};2;${colour.slice(0, 3).join(';')}`;
}

/** Lines of half-block characters. A pixel is one column wide and half a line high, and `scale` defaults to 1. */
export function toTerminal(symbol: AztecCode, options: TerminalOptions = {}): string {
  const { matrix, side, scale, offset, foreground, background } = toPixelCanvas(symbol, options, 1, MAX_COLUMNS);
  const ansi = checkBoolean('ansi', options.ansi, true);
  const inside = (pixel: number): boolean => pixel >= offset && pixel < offset + matrix.getWidth() * scale;
  const moduleOf = (pixel: number): number => Math.floor((pixel - offset) / scale);
  const dark = (x: number, y: number): number => Number(inside(x) && inside(y) && matrix.get(moduleOf(x), moduleOf(y)));
  let text = '';
  for (let y = 0; y < side; y += 2) {
    const line = Array.from({ length: side }, (_, x) => HALF_BLOCKS[dark(x, y) + 2 * dark(x, y + 1)]).join('');
    text += ansi ? `\x1b[${colourCode(38, foreground)};${colourCode(48, background)}m${line}\x1b[0m\n` : `${line}\n`;
  }
  return text;
}

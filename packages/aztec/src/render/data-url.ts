import { checkChoice, checkOptions } from '../check-options.js';
import type { AztecCode } from '../symbol/aztec-code.js';
import { toPNG } from './png.js';
import { type SVGOptions, toSVG } from './svg.js';

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/** Not every runtime has `btoa`. */
function toBase64(bytes: ArrayLike<number>): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 3) {
    const group = (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2];
    for (let i = 0; i < 4; i++) text += at + i > bytes.length ? '=' : DIGITS[(group >> (18 - 6 * i)) & 63];
  }
  return text;
}

export interface DataURLOptions extends SVGOptions {
  /** Default `'png'`. */
  format?: 'png' | 'svg';
}

/** A `data:` URL, for the `src` of an image. */
export function toDataURL(symbol: AztecCode, options: DataURLOptions = {}): string {
  const { format = 'png' } = checkOptions(options);
  return checkChoice('format', format, ['png', 'svg']) === 'png'
    ? `data:image/png;base64,${toBase64(toPNG(symbol, options))}`
    : `data:image/svg+xml;base64,${toBase64(Array.from(toSVG(symbol, options), (character) => character.charCodeAt(0)))}`;
}

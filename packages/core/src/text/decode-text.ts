import type { Charset } from './charsets.js';
import { codeTableFor, GB_OTHER_PLANES_INDEX } from './code-tables.js';
import { decodeLatin1, decodeUtf8, isUtf8, SURROGATES } from './latin1-utf8.js';

const REPLACEMENT = '\ufffd';
/**
 * Bytes as text, with U+FFFD for what the set cannot read. A byte-order mark is kept.
 * With no set, they are UTF-8 if they are valid as such, and otherwise Latin-1.
 */
export function decodeText(bytes: Uint8Array, charset?: Charset): string {
  const name = charset?.name ?? (isUtf8(bytes) ? 'UTF-8' : 'ISO-8859-1');
  if (name === 'ISO-8859-1') return decodeLatin1(bytes);
  if (name !== 'UTF-8') return name.startsWith('UTF') ? decodeWide(bytes, name) : decodeByTable(bytes, name);
  return decodeUtf8(bytes);
}

function decodeWide(bytes: Uint8Array, name: string): string {
  const width = name.includes('32') ? 4 : 2;
  const little = name.endsWith('LE');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  for (let at = 0; at + width <= bytes.length; at += width) {
    const unit = width === 4 ? view.getUint32(at, little) : view.getUint16(at, little);
    text += unit > 0x10ffff ? REPLACEMENT : String.fromCodePoint(unit);
  }
  return (
    text.replace(SURROGATES, (found) => (found.length === 2 ? found : REPLACEMENT)) +
    (bytes.length % width ? REPLACEMENT : '')
  );
}

function decodeByTable(bytes: Uint8Array, name: string): string {
  const { characters } = codeTableFor(name);
  const singleByte = /^(ISO|IBM|US|win)/.test(name);
  let text = '';
  for (let at = 0; at < bytes.length; at++) {
    const lead = bytes[at];
    const trail = bytes[at + 1];
    let character = characters.get(lead);
    if (character === undefined && !singleByte) {
      if (name === 'GB18030' && isFourByteCode(bytes, at)) {
        character = fourByteCharacter(bytes.subarray(at, at + 4), characters);
        at += 3;
      } else {
        character = characters.get(lead * 256 + trail);
        // After a bad lead byte, an ASCII byte is a character of its own.
        if (character !== undefined || trail >= 0x80) at++;
      }
    }
    text += character ?? REPLACEMENT;
  }
  return text;
}

function isFourByteCode(bytes: Uint8Array, at: number): boolean {
  return [at, at + 2].every((i) => bytes[i] > 0x80 && bytes[i] < 0xff && bytes[i + 1] >= 0x30 && bytes[i + 1] <= 0x39);
}

function fourByteCharacter([a, b, c, d]: Uint8Array, characters: Map<number, string>): string | undefined {
  const index = (((a - 0x81) * 10 + b - 0x30) * 126 + c - 0x81) * 10 + d - 0x30;
  const point = 0x10000 + index - GB_OTHER_PLANES_INDEX;
  if (point >= 0x10000 && point <= 0x10ffff) return String.fromCodePoint(point);
  return characters.get(((a * 256 + b) * 256 + c) * 256 + d);
}

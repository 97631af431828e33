import type { Charset } from './charsets.js';
import { codeTableFor, GB_OTHER_PLANES_INDEX } from './code-tables.js';

const REPLACEMENT = '\ufffd';
/** Few enough arguments for one call on any engine. */
const CHUNK = 8192;

let utf8: InstanceType<typeof TextDecoder> | undefined;

export function decodeLatin1(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += CHUNK) {
    text += Reflect.apply(String.fromCharCode, null, bytes.length > CHUNK ? bytes.subarray(at, at + CHUNK) : bytes);
  }
  return text;
}

/** Whether the bytes are well-formed UTF-8 (Unicode, table 3-7). A fatal `TextDecoder` would say so by throwing, slowly. */
export function isUtf8(bytes: Uint8Array): boolean {
  for (let i = 0; i < bytes.length; ) {
    const lead = bytes[i++];
    if (lead < 0x80) continue;
    if (lead < 0xc2 || lead > 0xf4) return false;
    const least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
    const most = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
    if (!(bytes[i] >= least && bytes[i] <= most)) return false;
    for (let left = lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3; left > 0; left--) if (bytes[i++] >> 6 !== 2) return false;
  }
  return true;
}

/**
 * Bytes as text, with U+FFFD for what the set cannot read. A byte-order mark is kept.
 * With no set, they are UTF-8 if they are valid as such, and otherwise Latin-1.
 */
export function decodeText(bytes: Uint8Array, charset?: Charset): string {
  const name = charset?.name ?? (isUtf8(bytes) ? 'UTF-8' : 'ISO-8859-1');
  if (name === 'ISO-8859-1') return decodeLatin1(bytes);
  if (name !== 'UTF-8') return name.startsWith('UTF') ? decodeWide(bytes, name) : decodeByTable(bytes, name);
  utf8 ??= new TextDecoder('utf-8', { ignoreBOM: true });
  return utf8.decode(bytes);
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
  return text.replace(/\p{Cs}/gu, REPLACEMENT) + (bytes.length % width ? REPLACEMENT : '');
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

import { type Charset, charsetForEci, encodeText } from '@aztec-code/core';
import { badArgument, decodeLatin1, isUtf8 } from '@aztec-code/core/internal';
import { isBytes } from '../check-options.js';
import { toElementString } from './gs1.js';
import { checkLength } from './length.js';
import type { Settings } from './options.js';

/** What a symbol holds: text, or bytes that go in untouched. */
export type Payload = string | Uint8Array;

/** A payload as bytes, with the set that a string was put in and the ECI to write, if any. */
export interface Message {
  bytes: Uint8Array;
  charset: Charset | undefined;
  eci: number | undefined;
}

const LATIN_1 = 3;
const UTF_8 = 26;

/** The data, checked. GS1 data comes back as its element string. */
export function checkPayload(data: Payload, gs1: boolean, limit: number): Payload {
  if (typeof data !== 'string' && !isBytes(data)) throw badArgument('data', 'a string or a Uint8Array', data);
  checkLength(data.length, limit);
  return gs1 ? toElementString(typeof data === 'string' ? data : decodeLatin1(data)) : data;
}

/** The Latin-1 bytes of `text`, or null if it has other characters. */
export function toLatin1(text: string): Uint8Array | null {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code > 0xff) return null;
    bytes[i] = code;
  }
  return bytes;
}

export function toMessage(data: Payload, settings: Settings): Message {
  const { eci } = settings;
  const written = (own: number | undefined): number | undefined =>
    eci === true ? own : eci === false ? undefined : eci;
  let charset = settings.charset ?? (typeof eci === 'number' ? charsetForEci(eci) : undefined);
  if (typeof data === 'string' && !charset) {
    const bytes = toLatin1(data);
    // Readers take bytes with no ECI for UTF-8 where they can, so Latin-1 such as "Ã©" would come back as "é".
    const needsEci = bytes && /[\x80-\xff]/.test(data) && isUtf8(bytes);
    if (bytes) return { bytes, charset: charsetForEci(LATIN_1), eci: written(needsEci ? LATIN_1 : undefined) };
    charset = charsetForEci(UTF_8);
  }
  const bytes = typeof data === 'string' ? encodeText(data, charset as Charset) : data;
  return { bytes, charset, eci: written(charset?.eci) };
}

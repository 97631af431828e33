/** Few enough arguments for one call on any engine. */
const CHUNK = 8192;

/** @internal It must stay exported, since programs may use it. */
export function decodeLatin1(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += CHUNK) {
    text += Reflect.apply(String.fromCharCode, null, bytes.length > CHUNK ? bytes.subarray(at, at + CHUNK) : bytes);
  }
  return text;
}

/**
 * Whether the bytes are well-formed UTF-8.
 * @internal It must stay exported, since programs may use it.
 */
export function isUtf8(bytes: Uint8Array): boolean {
  for (let at = 0, length = 0; at < bytes.length; at += length) {
    length = lengthAt(bytes, at);
    if (length < 0) return false;
  }
  return true;
}

/** The length of the well-formed character at `at`, or minus the length of what is there instead (Unicode, table 3-7). */
function lengthAt(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return -1;
  const least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const most = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (!(bytes[at + 1] >= least && bytes[at + 1] <= most)) return -1;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let i = 2; i < length; i++) if (bytes[at + i] >> 6 !== 2) return -i;
  return length;
}

/** As `TextDecoder` does it, which not every runtime has. */
export function decodeUtf8(bytes: Uint8Array): string {
  if (bytes.every((byte) => byte < 0x80)) return decodeLatin1(bytes);
  let text = '';
  for (let at = 0, length = 0; at < bytes.length; at += Math.abs(length)) {
    length = lengthAt(bytes, at);
    let point = length < 0 ? 0xfffd : bytes[at] & (length === 1 ? 0x7f : 0x7f >> length);
    for (let i = 1; i < length; i++) point = (point << 6) | (bytes[at + i] & 0x3f);
    text += String.fromCodePoint(point);
  }
  return text;
}

/** The text must have no lone surrogate. */
export function encodeUtf8(text: string): Uint8Array {
  const bytes: number[] = [];
  for (const character of text) {
    const point = character.codePointAt(0) as number;
    const rest = point < 0x80 ? 0 : point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
    bytes.push((rest && (0xff80 >> rest) & 0xff) | (point >> (6 * rest)));
    for (let i = rest - 1; i >= 0; i--) bytes.push(0x80 | ((point >> (6 * i)) & 0x3f));
  }
  return Uint8Array.from(bytes);
}

/** Matches each surrogate, with its partner if it has one. */
export const SURROGATES = /[\ud800-\udbff][\udc00-\udfff]|[\ud800-\udfff]/g;

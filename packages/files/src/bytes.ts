import { decodeLatin1 } from '@aztec-code/core/internal';

/** A part of a file as text, with one character for each byte. Signatures and keywords are matched against that. */
export function latin1(bytes: Uint8Array, start = 0, end: number = bytes.length): string {
  return decodeLatin1(bytes.subarray(start, end));
}

export function fromLatin1(text: string): Uint8Array {
  return new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
}

export function viewOf({ buffer, byteOffset, byteLength }: ArrayBufferView): DataView {
  return new DataView(buffer, byteOffset, byteLength);
}

/** Each place where a keyword stands in a file, in order. */
export function* placesOf(bytes: Uint8Array, keyword: string, from = 0): Generator<number> {
  const wanted = fromLatin1(keyword);
  for (let at = bytes.indexOf(wanted[0], from); at >= 0; at = bytes.indexOf(wanted[0], at + 1)) {
    let length = 1;
    while (length < wanted.length && bytes[at + length] === wanted[length]) length++;
    if (length === wanted.length) yield at;
  }
}

export function hasKeyword(bytes: Uint8Array, keyword: string, from = 0): boolean {
  return !placesOf(bytes, keyword, from).next().done;
}

/** The last place where a keyword stands, or -1. */
export function lastPlaceOf(bytes: Uint8Array, keyword: string): number {
  return [...placesOf(bytes, keyword)].at(-1) ?? -1;
}

/** The content of a `data:` URL, or undefined if the text is none. Percent signs spell bytes, as RFC 2397 has it. */
export function bytesOfDataUrl(url: string): Uint8Array | undefined {
  const [start, isBase64] = /^\s*data:[^,]{0,2000}?(;\s*base64\s*)?,/i.exec(url) ?? [];
  if (!start) return undefined;
  const content = url
    .slice(start.length)
    .replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  if (!isBase64) return fromLatin1(content);
  const digits = content
    .replaceAll('-', '+')
    .replaceAll('_', '/')
    .replace(/[^a-z\d+/]/gi, '');
  // A lone last digit, as a cut-off URL may have, holds no byte.
  return fromLatin1(atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits));
}

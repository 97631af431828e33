/** Few enough arguments for one call on any engine. */
const CHUNK = 8192;

/** @internal Exported only because a release did. */
export function decodeLatin1(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += CHUNK) {
    text += Reflect.apply(String.fromCharCode, null, bytes.length > CHUNK ? bytes.subarray(at, at + CHUNK) : bytes);
  }
  return text;
}

/**
 * Whether the bytes are well-formed UTF-8 (Unicode, table 3-7).
 * @internal Exported only because a release did.
 */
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

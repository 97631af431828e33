import { cutOff, type Limits, type Picture, unsupported } from '@aztec-code/files';
import { readWithJimp } from './with-jimp.js';

/** Where the headers have these fields. */
const [PIXELS_AT, HEADER_BYTES, WIDTH, HEIGHT, DEPTH, COMPRESSION] = [10, 14, 18, 22, 28, 30];
const INFO_HEADER_BYTES = 40;
/** OS/2's first header has 12 bytes, and its second 16 or 64. */
const OS2_HEADERS = [12, 16, 64];
/** None, run lengths of 8 and 4 bits, and bit fields without and with alpha. */
const COMPRESSIONS = [0, 1, 2, 3, 6];
/** With less of its pixels than this, a file is not worth the memory for the rest. */
const MIN_SHARE = 0.1;

/** A file of OS/2 with the header and palette of Windows, which jimp reads. */
function withWindowsHeader(bytes: Buffer): Buffer {
  const size = bytes[HEADER_BYTES];
  const pixelsAt = bytes.readUInt32LE(PIXELS_AT);
  const head = Buffer.alloc(HEADER_BYTES + INFO_HEADER_BYTES);
  bytes.copy(head, 0, 0, HEADER_BYTES + Math.min(size, INFO_HEADER_BYTES));
  let palette = bytes.subarray(HEADER_BYTES + size, pixelsAt);
  if (size === 12) {
    head.writeInt32LE(bytes.readUInt16LE(18), WIDTH);
    head.writeInt32LE(bytes.readUInt16LE(20), HEIGHT);
    bytes.copy(head, DEPTH - 2, 22, 26);
    const colours = palette;
    const depth = head.readUInt16LE(DEPTH);
    palette = Buffer.from(
      Buffer.alloc(depth <= 8 ? 4 << depth : 0).map((_, i) => (i % 4 === 3 ? 0 : colours[3 * (i >> 2) + (i % 4)])),
    );
  }
  if (head.readUInt32LE(COMPRESSION) > 2) throw unsupported('BMP', "OS/2's compression");
  head[HEADER_BYTES] = INFO_HEADER_BYTES;
  head.writeUInt32LE(head.length + palette.length, PIXELS_AT);
  return Buffer.concat([head, palette, bytes.subarray(pixelsAt)]);
}

export async function readBmp(file: Buffer, limits: Limits): Promise<Picture> {
  const bytes = OS2_HEADERS.includes(file[HEADER_BYTES]) ? withWindowsHeader(file) : file;
  const [depth, compression] = [bytes.readUInt16LE(DEPTH), bytes[COMPRESSION]];
  if (!COMPRESSIONS.includes(compression)) throw unsupported('BMP', `compression ${compression}`);
  if (depth === 2 || depth === 64) throw unsupported('BMP', `${depth} bits per pixel`);
  // An uncompressed BMP's length follows from its header.
  const rowBytes =
    compression === 1 || compression === 2 ? 0 : Math.ceil((Math.abs(bytes.readInt32LE(WIDTH)) * depth) / 32) * 4;
  const length = Math.max(bytes.length, bytes.readUInt32LE(PIXELS_AT) + rowBytes * Math.abs(bytes.readInt32LE(HEIGHT)));
  const shortfall = length > bytes.length ? cutOff('BMP') : undefined;
  if (bytes.length < MIN_SHARE * length) throw shortfall;
  return { ...(await readWithJimp('BMP', shortfall ? Buffer.concat([bytes], length) : bytes, limits)), shortfall };
}

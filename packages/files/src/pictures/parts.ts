import { latin1, viewOf } from '../bytes.js';
import type { FileType } from '../file-type.js';

/** Decoders give the frames or pages that come before a cut, and say nothing of the rest. So the file's own list is followed. */

export interface Parts {
  /** The frames or pages that begin in the file. */
  count: number;
  isCutOff: boolean;
}

const GIF = { screenEnd: 13, image: 0x2c, extension: 0x21, descriptorBytes: 10 };

/** A GIF is a chain of images and extensions, each with its data in short blocks. Some lack the trailer, and are whole. */
function gifParts(bytes: Uint8Array): Parts {
  const paletteBytes = (flags: number): number => (flags & 0x80 ? 6 << (flags & 7) : 0);
  let count = 0;
  let at = GIF.screenEnd + paletteBytes(bytes[10]);
  let isImageDue = true;
  while (bytes[at] === GIF.image || bytes[at] === GIF.extension) {
    isImageDue = bytes[at] === GIF.extension;
    count += Number(!isImageDue);
    at += isImageDue ? 2 : GIF.descriptorBytes + paletteBytes(bytes[at + GIF.descriptorBytes - 1]) + 1;
    while (bytes[at] > 0) at += bytes[at] + 1;
    at++;
  }
  return { count, isCutOff: at > bytes.length || (at === bytes.length && isImageDue) };
}

/** Each page of a TIFF has a directory, which ends with the place of the next. BigTIFF has wider numbers. */
function tiffParts(bytes: Uint8Array): Parts {
  const view = viewOf(bytes);
  const isLittle = bytes[0] === 0x49;
  const isBig = view.getUint16(2, isLittle) === 43;
  const [countBytes, entryBytes, placeBytes] = isBig ? [8, 20, 8] : [2, 12, 4];
  const numberAt = (at: number, size: number): number => {
    if (at + size > bytes.length) return Infinity;
    return size === 8
      ? Number(view.getBigUint64(at, isLittle))
      : view[size === 4 ? 'getUint32' : 'getUint16'](at, isLittle);
  };
  const seen = new Set<number>();
  let at = numberAt(placeBytes, placeBytes);
  for (
    ;
    at > 0 && at < bytes.length && !seen.has(at);
    at = numberAt(at + countBytes + numberAt(at, countBytes) * entryBytes, placeBytes)
  )
    seen.add(at);
  return { count: seen.size, isCutOff: at >= bytes.length };
}

/** A WebP states its length, and has a chunk for each frame. */
function webpParts(bytes: Uint8Array): Parts {
  const view = viewOf(bytes);
  let frames = 0;
  for (let at = 12; at + 8 <= bytes.length; at += 8 + 2 * Math.ceil(view.getUint32(at + 4, true) / 2))
    frames += Number(latin1(bytes, at, at + 4) === 'ANMF');
  return { count: Math.max(1, frames), isCutOff: view.getUint32(4, true) + 8 > bytes.length + 1 };
}

export function partsOf(type: FileType, bytes: Uint8Array): Parts {
  if (type === 'GIF') return gifParts(bytes);
  if (type === 'TIFF') return tiffParts(bytes);
  return type === 'WebP' ? webpParts(bytes) : { count: 1, isCutOff: false };
}

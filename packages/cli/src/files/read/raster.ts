import { FileException } from '../../errors.js';
import { readBmp } from './bmp.js';
import type { FileType } from './file-type.js';
import { readJpeg } from './jpeg.js';
import { type Allowance, checkPixels, type Limits } from './limits.js';
import type { Picture } from './picture.js';
import { readPng } from './png.js';
import { readWithSharp } from './with-sharp.js';

const PNG_HEADER_BYTES = 33;
const BMP_CORE_HEADER_BYTES = 12;

/** Refuses from the header alone, where that is at a fixed place, so that the rest of the file need not be read. */
export function checkHeader(type: FileType, head: Buffer, limits: Limits): void {
  if (type !== 'PNG' && type !== 'BMP') return;
  if (head.length < PNG_HEADER_BYTES) throw new FileException(`the ${type} file is cut off`);
  if (type === 'PNG') checkPixels(head.readUInt32BE(16), head.readUInt32BE(20), limits);
  else if (head[14] !== BMP_CORE_HEADER_BYTES)
    checkPixels(Math.abs(head.readInt32LE(18)), Math.abs(head.readInt32LE(22)), limits);
  else checkPixels(head.readUInt16LE(18), head.readUInt16LE(20), limits);
}

/**
 * The pictures of a pixel image, upright.
 * @param greyWillDo A grey picture may be left as one byte per pixel.
 */
export async function* readRaster(
  type: FileType,
  bytes: Buffer,
  limits: Allowance,
  greyWillDo: boolean,
): AsyncGenerator<Picture> {
  if (type === 'PNG') yield* readPng(bytes, limits);
  else if (type === 'JPEG') yield await readJpeg(bytes, limits, greyWillDo);
  else if (type === 'BMP') yield await readBmp(bytes);
  else if (type === 'PNM') yield* (await import('./pnm.js')).readPnm(bytes, limits);
  else if (type === 'HEIC') yield* (await import('./heic.js')).readHeic(bytes, limits);
  else yield* readWithSharp(type, bytes, limits);
}

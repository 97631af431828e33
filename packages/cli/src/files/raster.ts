import type { RgbaImage } from '@aztec-code/aztec';
import type { Sharp } from 'sharp';
import { FileException } from '../errors.js';
import type { FileType } from './file-type.js';
import { checkPages, checkPixels, type Limits } from './limits.js';
import type { Picture } from './picture.js';
import { readPlainPng } from './plain-png.js';
import { needSharp, trySharp } from './sharp.js';

/** Above this, loading sharp and decoding there is quicker than JavaScript. */
const LARGE_PNG_PIXELS = 1.5e6;
const START_OF_SCAN = 0xda;
const PNG_HEADER_BYTES = 33;
const BMP_CORE_HEADER_BYTES = 12;

function toImage(data: Uint8Array | Uint8ClampedArray, width: number, height: number): RgbaImage {
  return { data: new Uint8ClampedArray(data.buffer, data.byteOffset, data.length), width, height };
}

export async function sharpToImage(picture: Sharp): Promise<RgbaImage> {
  const { data, info } = await picture.toColourspace('srgb').ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  return toImage(data, info.width, info.height);
}

/** Refuses from the header alone, where that is at a fixed place, so that the rest of the file need not be read. */
export function checkHeader(type: FileType, head: Buffer, limits: Limits): void {
  if (type !== 'PNG' && type !== 'BMP') return;
  if (head.length < PNG_HEADER_BYTES) throw new FileException(`the ${type} file is cut off`);
  if (type === 'PNG') checkPixels(head.readUInt32BE(16), head.readUInt32BE(20), limits);
  else if (head[14] !== BMP_CORE_HEADER_BYTES)
    checkPixels(Math.abs(head.readInt32LE(18)), Math.abs(head.readInt32LE(22)), limits);
  else checkPixels(head.readUInt16LE(18), head.readUInt16LE(20), limits);
}

async function* withSharp(type: FileType, bytes: Buffer, limits: Limits): AsyncGenerator<Picture> {
  const sharp = await needSharp(`reading ${type}`);
  // By default sharp fails on warnings, such as stray bytes between a JPEG's segments.
  const open = (page: number): Sharp => sharp(bytes, { failOn: 'error', limitInputPixels: false, page });
  const pages = type === 'TIFF' ? ((await open(0).metadata()).pages ?? 1) : 1;
  checkPages(pages, limits);
  for (let page = 0; page < pages; page++) {
    const { width, height } = await open(page).metadata();
    checkPixels(width, height, limits);
    yield { image: await sharpToImage(open(page).autoOrient()), page: pages > 1 ? page + 1 : undefined };
  }
}

async function withPngjs(bytes: Buffer): Promise<RgbaImage> {
  const { PNG } = await import('pngjs');
  // pngjs refuses bytes after the last chunk, which other readers ignore.
  const end = bytes.lastIndexOf('IEND\xae\x42\x60\x82', undefined, 'latin1');
  if (end < 0) throw new FileException('the PNG file is cut off');
  const { data, width, height } = PNG.sync.read(bytes.subarray(0, end + 8));
  return toImage(data, width, height);
}

async function readPng(bytes: Buffer, limits: Limits): Promise<RgbaImage> {
  const isLarge = bytes.readUInt32BE(16) * bytes.readUInt32BE(20) > LARGE_PNG_PIXELS;
  const plain = !isLarge && (await readPlainPng(bytes));
  if (plain) return plain;
  // pngjs puts no bound on what an interlaced file inflates to.
  const suitsSharp = isLarge || bytes[28] !== 0;
  if (!suitsSharp || !(await trySharp())) {
    try {
      return await withPngjs(bytes);
    } catch (error) {
      if (error instanceof FileException || !(await trySharp())) throw error;
    }
  }
  return (await withSharp('PNG', bytes, limits).next()).value.image;
}

/** Drops the bytes between a JPEG's header segments, which libjpeg skips but jimp refuses. */
function withoutStrayBytes(jpeg: Buffer): Buffer {
  const parts = [jpeg.subarray(0, 2)];
  let at = 2;
  while (at + 4 <= jpeg.length && !(jpeg[at] === 0xff && jpeg[at + 1] === START_OF_SCAN)) {
    const isMarker = jpeg[at] === 0xff && jpeg[at + 1] !== 0 && jpeg[at + 1] !== 0xff;
    const length = isMarker ? 2 + jpeg.readUInt16BE(at + 2) : 1;
    if (isMarker) parts.push(jpeg.subarray(at, at + length));
    at += length;
  }
  return Buffer.concat([...parts, jpeg.subarray(at)]);
}

async function withJimp(bytes: Buffer, { maxMegapixels }: Limits): Promise<RgbaImage> {
  const { Jimp } = await import('jimp');
  const jpeg = { maxResolutionInMP: maxMegapixels, maxMemoryUsageInMB: 32 * maxMegapixels + 64 };
  try {
    const { data, width, height } = (
      await Jimp.fromBuffer(bytes[0] === 0xff ? withoutStrayBytes(bytes) : bytes, { 'image/jpeg': jpeg })
    ).bitmap;
    return toImage(data, width, height);
  } catch (error) {
    if (!String(error).includes('maxResolutionInMP')) throw error;
    throw new FileException(`the image is over the limit of ${maxMegapixels} megapixels (--max-megapixels raises it)`);
  }
}

/** An uncompressed BMP's length follows from its header, so a cut-off one is refused before its pixels are allocated. */
function checkBmpLength(bytes: Buffer): void {
  const runLengthCoded = bytes[30] === 1 || bytes[30] === 2;
  if (bytes[14] === BMP_CORE_HEADER_BYTES || runLengthCoded) return;
  const rowBytes = Math.ceil((Math.abs(bytes.readInt32LE(18)) * bytes.readUInt16LE(28)) / 32) * 4;
  if (bytes.length < bytes.readUInt32LE(10) + rowBytes * Math.abs(bytes.readInt32LE(22))) {
    throw new FileException('the BMP file is cut off');
  }
}

/** The pictures of a pixel image, upright. An animation gives its first frame. */
export async function* readRaster(type: FileType, bytes: Buffer, limits: Limits): AsyncGenerator<Picture> {
  if (type === 'BMP') checkBmpLength(bytes);
  if (type === 'PNG') yield { image: await readPng(bytes, limits) };
  else if (type === 'HEIC') yield* (await import('./heic.js')).readHeic(bytes, limits);
  else if (type === 'BMP' || (type === 'JPEG' && !(await trySharp()))) yield { image: await withJimp(bytes, limits) };
  else yield* withSharp(type, bytes, limits);
}

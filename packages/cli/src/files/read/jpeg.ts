import type { PixelImage, RgbaImage } from '@aztec-code/aztec';
import type { Sharp } from 'sharp';
import { need } from '../../errors.js';
import { dropCache, trySharp } from '../sharp.js';
import { readJpegHeader, START_OF_SCAN, withoutStrayBytes } from './jpeg-header.js';
import { checkPixels, type Limits } from './limits.js';
import { type Picture, toImage } from './picture.js';
import { asFarAsItGoes, sharpToImage } from './with-sharp.js';

const END_MARKER = Buffer.of(0xff, 0xd9);
/** The decoder of a smaller file, if it is plain, may stay in libvips's cache. */
const MAX_CACHED_BYTES = 2 ** 19;

async function withJimp(bytes: Buffer, { maxMegapixels }: Limits): Promise<RgbaImage> {
  const { Jimp } = await need('reading JPEG without sharp', 'jimp', import('jimp'));
  const jpeg = { maxResolutionInMP: maxMegapixels, maxMemoryUsageInMB: 32 * maxMegapixels + 64 };
  // jimp refuses stray bytes.
  const { data, width, height } = (await Jimp.fromBuffer(withoutStrayBytes(bytes), { 'image/jpeg': jpeg })).bitmap;
  return toImage(data, width, height);
}

async function greyOf(picture: Sharp): Promise<PixelImage> {
  const { data, info } = await picture.extractChannel(0).raw().toBuffer({ resolveWithObject: true });
  return { data, width: info.width, height: info.height };
}

export async function readJpeg(file: Buffer, limits: Limits, greyWillDo: boolean): Promise<Picture> {
  // Some programs leave out the end marker of a picture that is whole.
  const lacksEnd = !file.subarray(-2).equals(END_MARKER);
  const bytes = lacksEnd ? Buffer.concat([file, END_MARKER]) : file;
  const { width, height, channels, isPlain } = readJpegHeader(bytes);
  checkPixels(width, height, limits);
  const sharp = await trySharp();
  if (!sharp) return { image: await withJimp(bytes, limits) };
  let holdsLittle = false;
  try {
    const picture = await asFarAsItGoes('JPEG', async (failOn) => {
      // With the marker added, data that stops short is only a warning to libjpeg.
      const isDoubtful =
        failOn === 'error' && lacksEnd && !file.includes(END_MARKER, file.lastIndexOf(Buffer.of(0xff, START_OF_SCAN)));
      const opened = sharp(bytes, {
        failOn: isDoubtful ? 'warning' : failOn,
        limitInputPixels: width * height,
      }).autoOrient();
      return { image: await (greyWillDo && channels === 1 ? greyOf(opened) : sharpToImage(opened)) };
    });
    // The decoder of a small, plain file keeps next to nothing, and emptying the cache would take longer than the search.
    holdsLittle = isPlain && !picture.shortfall && bytes.length < MAX_CACHED_BYTES;
    return picture;
  } finally {
    if (!holdsLittle) dropCache(sharp);
  }
}

import type { PixelImage, RgbaImage } from '@aztec-code/aztec';
import type { Sharp } from 'sharp';
import { need } from '../../errors.js';
import { dropCache, type SharpFactory, trySharp } from '../sharp.js';
import { readJpegHeader, START_OF_SCAN, withoutStrayBytes } from './jpeg-header.js';
import { checkPixels, type Limits } from './limits.js';
import { type Picture, toImage } from './picture.js';
import { asFarAsItGoes, sharpToImage } from './with-sharp.js';

const END_MARKER = Buffer.of(0xff, 0xd9);
const [RED, GREEN, BLUE] = [0, 1, 2] as const;
/** A smaller picture is decoded in colour at once, since a second pass for its colour would cost more than green saves. */
const MIN_GREEN_PIXELS = 2 ** 22;
/** The decoder of a smaller file, if it is plain, may stay in libvips's cache. */
const MAX_CACHED_BYTES = 2 ** 19;
/** Colour is judged at this fraction of the size, which libjpeg decodes quickly. */
const PREVIEW_SHRINK = 4;
/** It has detail of its own if it steps this far from one pixel to the next, this many times. */
const COLOUR_STEP = 40;
const MIN_COLOUR_STEPS = 40;

async function withJimp(bytes: Buffer, { maxMegapixels }: Limits): Promise<RgbaImage> {
  const { Jimp } = await need('reading JPEG without sharp', 'jimp', import('jimp'));
  const jpeg = { maxResolutionInMP: maxMegapixels, maxMemoryUsageInMB: 32 * maxMegapixels + 64 };
  // jimp refuses stray bytes.
  const { data, width, height } = (await Jimp.fromBuffer(withoutStrayBytes(bytes), { 'image/jpeg': jpeg })).bitmap;
  return toImage(data, width, height);
}

async function channelOf(picture: Sharp, channel: 0 | 1 | 2): Promise<PixelImage> {
  const { data, info } = await picture.extractChannel(channel).raw().toBuffer({ resolveWithObject: true });
  return { data, width: info.width, height: info.height };
}

/** The channels, besides green, that have detail which green lacks. */
async function* otherChannels(open: () => Sharp, width: number): AsyncGenerator<PixelImage> {
  const preview = await open()
    .resize(Math.ceil(width / PREVIEW_SHRINK), null, { kernel: 'nearest' })
    .raw()
    .toBuffer();
  for (const channel of [RED, BLUE]) {
    let steps = 0;
    for (let at = 3; at < preview.length; at += 3)
      if (
        Math.abs(preview[at + channel] - preview[at - 3 + channel]) >
        COLOUR_STEP + 2 * Math.abs(preview[at + GREEN] - preview[at - 3 + GREEN])
      )
        steps++;
    if (steps >= MIN_COLOUR_STEPS) yield await channelOf(open(), channel);
  }
}

/** Of a large picture, one channel takes a third of the time of RGBA. Green is most of what makes grey. */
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
      const open = (): Sharp =>
        sharp(bytes, { failOn: isDoubtful ? 'warning' : failOn, limitInputPixels: width * height }).autoOrient();
      if (greyWillDo && channels === 1) return { image: await channelOf(open(), 0) };
      if (!greyWillDo || channels > 3 || width * height < MIN_GREEN_PIXELS)
        return { image: await sharpToImage(open()) };
      async function* others(): AsyncGenerator<PixelImage> {
        try {
          yield* otherChannels(open, width);
        } finally {
          dropCache(sharp as SharpFactory);
        }
      }
      return { image: await channelOf(open(), GREEN), otherChannels: others };
    });
    // The decoder of a small, plain file keeps next to nothing, and emptying the cache would take longer than the search.
    holdsLittle = isPlain && !picture.shortfall && bytes.length < MAX_CACHED_BYTES;
    return picture;
  } finally {
    if (!holdsLittle) dropCache(sharp);
  }
}

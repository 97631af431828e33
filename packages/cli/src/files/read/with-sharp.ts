import type { RgbaImage } from '@aztec-code/aztec';
import type { Metadata, Sharp } from 'sharp';
import { DamagedFileException, decoderFailure, FileException, unsupported } from '../../errors.js';
import { dropCache, needSharp, type SharpFactory } from '../sharp.js';
import type { FileType } from './file-type.js';
import { type Allowance, checkPixels, type Limits } from './limits.js';
import { type Picture, toImage } from './picture.js';

/** The frames of an animation are decoded together, up to this many pixels at a time, since each builds on the last. */
const STRIP_PIXELS = 32e6;

export async function sharpToImage(picture: Sharp): Promise<RgbaImage> {
  const { data, info } = await picture.toColourspace('srgb').ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  return toImage(data, info.width, info.height);
}

/** Decodes strictly, and if the file is damaged, as far as it goes. By default sharp also fails on mere warnings. */
export async function asFarAsItGoes(
  type: FileType,
  decode: (failOn: 'error' | 'none') => Promise<Picture>,
): Promise<Picture> {
  try {
    return await decode('error');
  } catch (error) {
    const shortfall = decoderFailure(type, error);
    if (!(shortfall instanceof DamagedFileException)) throw shortfall;
    return { ...(await decode('none').catch(() => Promise.reject(shortfall))), shortfall };
  }
}

export function pastPageLimit(frames: number, { maxPages }: Limits): Error | undefined {
  if (frames <= maxPages) return undefined;
  return new FileException(`${frames} frames is over the limit of ${maxPages} (--max-pages raises it)`);
}

/** Samples that are floats or wide integers have no fixed range, so theirs is stretched to that of a byte. */
async function inRange(picture: Sharp, { depth, space }: Metadata): Promise<Sharp> {
  if (depth === 'uchar' || depth === 'ushort' || space === 'lab' || space === 'cmyk') return picture;
  const { data, info } = await picture
    .pipelineColourspace(space)
    .toColourspace(space)
    .removeAlpha()
    .raw({ depth: 'float' })
    .toBuffer({ resolveWithObject: true });
  const samples = new Float32Array(new Uint8Array(data).buffer);
  let [least, most] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (const sample of samples)
    if (Number.isFinite(sample)) [least, most] = [Math.min(least, sample), Math.max(most, sample)];
  const bytes = new Uint8ClampedArray(samples.map((sample) => (255 * (sample - least)) / (most - least)));
  return (await needSharp('reading TIFF'))(bytes, { raw: info, limitInputPixels: false });
}

async function* framesOf(
  sharp: SharpFactory,
  type: FileType,
  bytes: Buffer,
  { width, height, pages = 1 }: Metadata,
  limits: Limits,
): AsyncGenerator<Picture> {
  const count = Math.min(pages, Math.floor(limits.maxPages) || 1);
  const most = Math.ceil(STRIP_PIXELS / (width * height));
  for (let page = 0; page < count; page += most) {
    const frames = Math.min(most, count - page);
    const { image, shortfall = pastPageLimit(pages, limits) } = await asFarAsItGoes(type, async (failOn) => ({
      image: await sharpToImage(sharp(bytes, { failOn, limitInputPixels: false, page, pages: frames })),
    }));
    for (let i = 0, size = 4 * width * height; i < frames; i++)
      yield {
        image: toImage(image.data.subarray(i * size, (i + 1) * size), width, height),
        page: page + i + 1,
        isFrame: true,
        shortfall,
      };
  }
}

export async function* readWithSharp(type: FileType, bytes: Buffer, limits: Allowance): AsyncGenerator<Picture> {
  const sharp = await needSharp(`reading ${type}`);
  const open = (page: number, failOn: 'error' | 'none'): Sharp =>
    sharp(bytes, { failOn, limitInputPixels: false, page });
  const isSequence = type === 'AVIF' && bytes.toString('latin1', 8, 12) === 'avis';
  try {
    const first = await open(0, 'none')
      .metadata()
      .catch((error) => Promise.reject(isSequence ? unsupported(type, 'an animation') : error));
    const { pages = 1 } = first;
    checkPixels(first.width, first.height, limits);
    if (pages > 1 && (type === 'GIF' || type === 'WebP')) return yield* framesOf(sharp, type, bytes, first, limits);
    limits.takePages(pages);
    for (let page = 0; page < pages; page++) {
      const metadata = page === 0 ? first : await open(page, 'none').metadata();
      checkPixels(metadata.width, metadata.height, limits);
      const picture = await asFarAsItGoes(type, async (failOn) => ({
        image: await sharpToImage(await inRange(open(page, failOn).autoOrient(), metadata)),
      }));
      if (isSequence) picture.shortfall ??= unsupported(type, 'an animation, of which only the still was searched');
      yield { ...picture, page: pages > 1 ? page + 1 : undefined };
    }
  } finally {
    dropCache(sharp);
  }
}

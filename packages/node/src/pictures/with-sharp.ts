import type { PixelImage, RgbaImage } from '@aztec-code/aztec';
import {
  type Allowance,
  checkPixels,
  decoderFailure,
  type FileType,
  hasReason,
  type Limits,
  latin1,
  type Picture,
  pastPageLimit,
  toImage,
  unsupported,
} from '@aztec-code/files';
import type { FailOnOptions, Metadata, Sharp } from 'sharp';
import { dropCache, needSharp, type SharpFactory } from '../sharp.js';

/** The frames of an animation are decoded together, up to this many pixels at a time, since each builds on the last. */
const STRIP_PIXELS = 32e6;
/** The decoder of a smaller file, if it is plain, may stay in libvips's cache. */
const MAX_CACHED_BYTES = 2 ** 19;

export async function sharpToImage(picture: Sharp): Promise<RgbaImage> {
  const { data, info } = await picture.toColourspace('srgb').ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  const { width, height, channels } = info;
  // A TIFF may have further channels, such as spot colours.
  return toImage(channels > 4 ? data.filter((_, i) => i % channels < 4) : data, width, height);
}

async function greyOf(picture: Sharp): Promise<PixelImage> {
  const { data, info } = await picture.toColourspace('b-w').raw().toBuffer({ resolveWithObject: true });
  return { data, width: info.width, height: info.height };
}

/** Decodes strictly, and if the file is damaged, as far as it goes. By default sharp also fails on mere warnings. */
async function asFarAsItGoes(
  type: FileType,
  decode: (failOn: FailOnOptions) => Promise<Picture>,
  strictness: FailOnOptions = 'error',
): Promise<Picture> {
  try {
    return await decode(strictness);
  } catch (error) {
    const shortfall = decoderFailure(type, error);
    if (!hasReason(shortfall, 'damaged')) throw shortfall;
    return { ...(await decode('none').catch(() => Promise.reject(shortfall))), shortfall };
  }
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
  bytes: Uint8Array,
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

/** A small file whose rows come in order leaves next to nothing in the cache, and emptying that takes longer than a search. */
function holdsLittle({ format, isProgressive, orientation = 1 }: Metadata, bytes: Uint8Array): boolean {
  return ['jpeg', 'png'].includes(format) && !isProgressive && orientation === 1 && bytes.length < MAX_CACHED_BYTES;
}

/** @param strictness What makes a picture count as damaged. */
export async function* readWithSharp(
  type: FileType,
  bytes: Uint8Array,
  limits: Allowance,
  greyWillDo: boolean,
  strictness?: FailOnOptions,
): AsyncGenerator<Picture> {
  const sharp = await needSharp(`reading ${type}`);
  const open = (page: number, failOn: FailOnOptions): Sharp => sharp(bytes, { failOn, limitInputPixels: false, page });
  const isSequence = type === 'AVIF' && latin1(bytes, 8, 12) === 'avis';
  let mayStayCached = false;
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
      const toPixels = greyWillDo && metadata.channels === 1 && metadata.space === 'b-w' ? greyOf : sharpToImage;
      const decode = async (failOn: FailOnOptions): Promise<Picture> => ({
        image: await toPixels(await inRange(open(page, failOn).autoOrient(), metadata)),
      });
      const picture = await asFarAsItGoes(type, decode, strictness);
      if (isSequence) picture.shortfall ??= unsupported(type, 'an animation, of which only the still was searched');
      mayStayCached = !picture.shortfall && holdsLittle(metadata, bytes);
      yield { ...picture, page: pages > 1 ? page + 1 : undefined };
    }
  } finally {
    if (!mayStayCached) dropCache(sharp);
  }
}

import { latin1, viewOf } from '../bytes.js';
import { cutOff, need } from '../errors.js';
import { type Limits, overLimit, pastPageLimit } from '../limits.js';
import { type Picture, toImage } from './picture.js';

/** Where each type of chunk first has its data. */
function chunksOf(bytes: Uint8Array): Map<string, number> {
  const view = viewOf(bytes);
  const chunks = new Map<string, number>();
  for (let at = 8; at + 12 <= bytes.length; at += 12 + view.getUint32(at)) {
    const type = latin1(bytes, at + 4, at + 8);
    if (!chunks.has(type)) chunks.set(type, at + 8);
  }
  return chunks;
}

/** UPNG makes all the frames at once, so together they must be within the limit. */
async function* framesOf(bytes: Uint8Array, frames: number, limits: Limits): AsyncGenerator<Picture> {
  const [width, height] = [viewOf(bytes).getUint32(16), viewOf(bytes).getUint32(20)];
  if (frames * width * height > 1e6 * limits.maxMegapixels)
    throw overLimit(`${frames} frames of ${width}×${height} pixels`, 'maxMegapixels', limits);
  const { default: upng } = await need('reading an animated PNG', '@cantoo/pdf-lib', import('@cantoo/pdf-lib/upng'));
  const pictures = upng.toRGBA8(upng.decode(new Uint8Array(bytes).buffer)).slice(0, limits.maxPages);
  for (const [i, pixels] of pictures.entries())
    yield {
      image: toImage(new Uint8Array(pixels), width, height),
      page: i + 1,
      isFrame: true,
      shortfall: pastPageLimit(frames, limits),
    };
}

/** A PNG's still, which the platform decodes, and then its frames if it is animated. */
export async function* readPng(
  bytes: Uint8Array,
  limits: Limits,
  stills: AsyncIterable<Picture>,
): AsyncGenerator<Picture> {
  const chunks = chunksOf(bytes);
  const control = chunks.get('acTL');
  const frames = control === undefined ? 1 : viewOf(bytes).getUint32(control);
  if (frames <= 1) return yield* stills;
  const isWhole = chunks.has('IEND');
  // The still may or may not be the first frame.
  for await (const still of stills)
    yield isWhole ? { ...still, page: 1, isFrame: true } : { ...still, shortfall: cutOff('PNG') };
  if (isWhole) yield* framesOf(bytes, frames, limits);
}

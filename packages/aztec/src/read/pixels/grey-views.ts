import { MIN_SIDE } from '../common/candidate.js';
import type { Layout } from './image.js';
import { Plane } from './plane.js';

/** Pixels looked at to tell whether an image is largely transparent, and that not all of it is. */
const ALPHA_PROBES = 24;
const INK_PROBES = 4096;
const RED_AND_BLUE = [0, 2];
/**
 * A channel's detail is sought at every third pixel of every eighth row. It takes this many steps of this swing, whose
 * count fades at each pixel that has none.
 */
const DETAIL = { step: 3, rows: 8, swing: 32, edges: 5, fading: 0.95 };
/** Both black and white ink stand out from this. */
const MID_GREY = 128;
const LITTLE_ENDIAN = /* @__PURE__ */ (() => new Uint8Array(Uint16Array.of(1).buffer)[0] === 1)();

function greyAt(bytes: Uint8Array, at: number): number {
  return (bytes[at] + 2 * bytes[at + 1] + bytes[at + 2]) >> 2;
}

/** A grey copy. With a `ground`, translucent pixels are laid over it. */
function flatten({ bytes, width, height, depth, stride }: Layout, ground?: number): Plane {
  const out = new Uint8Array(width * height);
  for (let y = 0, i = 0; y < height; y++) {
    for (let at = y * stride, end = i + width; i < end; i++, at += depth) {
      const level = greyAt(bytes, at);
      out[i] = ground === undefined ? level : ground + (((level - ground) * bytes[at + 3] * 257 + 32768) >> 16);
    }
  }
  return new Plane(out, width, height);
}

function channelOf({ bytes, width, height, depth, stride }: Layout, channel: number): Plane {
  const out = new Uint8Array(width * height);
  for (let y = 0, i = 0; y < height; y++)
    for (let at = y * stride + channel, end = i + width; i < end; i++, at += depth) out[i] = bytes[at];
  return new Plane(out, width, height);
}

/** Whether `test` holds for one of so many pixels, spread evenly by steps of the golden ratio, or for any if that is fewer. */
function probe({ width, height, depth, stride }: Layout, probes: number, test: (at: number) => boolean): boolean {
  const count = width * height;
  for (let i = 0; i < Math.min(probes, count); i++) {
    const pixel = probes < count ? Math.floor(((i * 0.618034) % 1) * count) : i;
    if (test(Math.floor(pixel / width) * stride + (pixel % width) * depth)) return true;
  }
  return false;
}

/** Whether enough of an RGBA image is translucent to be the ground of a symbol. Even a rune spans one of the rows tried. */
function hasTranslucency({ bytes, width, height, stride }: Layout): boolean {
  for (let y = 0; y < height; y += MIN_SIDE)
    for (let at = y * stride + 3, end = at + 4 * width; at < end; at += 8) if (bytes[at] !== 255) return true;
  return false;
}

/** The grey versions of an image that are worth searching, likeliest first. Most images have one, which is read in place. */
export function* greyViews(image: Layout): Generator<Plane> {
  const { bytes, width, height, depth, stride } = image;
  if (depth !== 4) {
    yield depth === 1 ? new Plane(bytes, width, height, 1, undefined, stride) : flatten(image);
    return;
  }
  const isTranslucent = (at: number): boolean => bytes[at + 3] !== 255;
  // Cameras may leave alpha at 0 all over.
  const largelyTransparent =
    probe(image, ALPHA_PROBES, isTranslucent) && probe(image, INK_PROBES, (at) => bytes[at + 3] > 0);
  if (largelyTransparent) yield flatten(image, MID_GREY);
  const inPlace = (bytes.byteOffset | stride) % 4 === 0 && LITTLE_ENDIAN;
  if (inPlace) {
    const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
    yield new Plane(words, width, height, 1, undefined, stride / 4);
  } else {
    yield flatten(image);
  }
  if (!largelyTransparent && !hasTranslucency(image)) return;
  if (!largelyTransparent) yield flatten(image, MID_GREY);
  yield flatten(image, 255);
}

/** Whether a channel has edges that grey lacks, so many and so close together as a symbol's are. */
function hasOwnDetail({ bytes, width, height, depth, stride }: Layout, channel: number): boolean {
  const step = DETAIL.step * depth;
  for (let y = 0; y < height; y += DETAIL.rows) {
    for (let at = y * stride + step, end = y * stride + width * depth, edges = 0; at < end; at += step) {
      const own = Math.abs(bytes[at + channel] - bytes[at + channel - step]);
      edges =
        own > DETAIL.swing && own > 2 * Math.abs(greyAt(bytes, at) - greyAt(bytes, at - step))
          ? edges + 1
          : edges * DETAIL.fading;
      if (edges > DETAIL.edges) return true;
    }
  }
  return false;
}

/** Single channels of an image, for ink that differs from its ground only in hue, if there is any sign of that. */
export function* colourViews(image: Layout): Generator<Plane> {
  if (image.depth === 1) return;
  for (const channel of RED_AND_BLUE) if (hasOwnDetail(image, channel)) yield channelOf(image, channel);
}

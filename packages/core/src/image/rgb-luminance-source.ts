import { type Bytes, toBytes } from '../bytes.js';
import { badArgument, checkInteger } from '../check.js';
import { GreyLuminanceSource, type Luminances } from './luminance-source.js';

/** One ARGB integer per pixel, or bytes: one per pixel for grey, three for RGB, four for RGBA. */
export type Pixels = Int32Array | Uint32Array | readonly number[] | Luminances | Int8Array;

/** Colour pixels as grey, by ZXing's weights: (red + 2 · green + blue) / 4. */
export class RGBLuminanceSource extends GreyLuminanceSource {
  /** The order of ZXing Java. */
  constructor(width: number, height: number, pixels: Pixels);
  /** The order of `@zxing/library`, with its optional window on a larger image. */
  constructor(
    pixels: Pixels,
    width: number,
    height: number,
    dataWidth?: number,
    dataHeight?: number,
    left?: number,
    top?: number,
  );
  constructor(a: Pixels | number, b: number, c: Pixels | number, ...window: (number | undefined)[]) {
    const [pixels, width, height] = (typeof a === 'number' ? [c, a, b] : [a, b, c]) as [Pixels, number, number];
    const [dataWidth = width, dataHeight = height, left, top] = window;
    const count = checkInteger('width', dataWidth, 1, 0x7fffffff) * checkInteger('height', dataHeight, 1, 0x7fffffff);
    if (!(pixels?.length >= count)) throw badArgument('the number of pixels', `at least ${count}`, pixels?.length);
    super(toGrey(pixels, count), dataWidth, dataHeight, left, top, width, height);
  }
}

function toGrey(given: Pixels, count: number): Luminances {
  const isBytes = ArrayBuffer.isView(given) && given.BYTES_PER_ELEMENT === 1;
  const pixels = isBytes ? toBytes('pixels', given as Bytes) : given;
  // Bytes may follow the last pixel, and the colour planes of a YUV frame do.
  const step = isBytes ? Math.min(4, Math.floor(pixels.length / count)) : 1;
  if (isBytes && step < 3) return pixels as Luminances;

  const grey = new Uint8Array(count);
  const alpha = new Uint8Array(count);
  let anyAlpha = 0;
  let allAlpha = 255;
  for (let i = 0, at = 0; i < count; i++, at += step) {
    const argb = isBytes
      ? ((step === 4 ? pixels[at + 3] : 255) << 24) | (pixels[at] << 16) | (pixels[at + 1] << 8) | pixels[at + 2]
      : pixels[i];
    grey[i] = (((argb >> 16) & 0xff) + ((argb >> 7) & 0x1fe) + (argb & 0xff)) >> 2;
    alpha[i] = argb >>> 24;
    anyAlpha |= alpha[i];
    allAlpha &= alpha[i];
  }
  // Plain 0xRRGGBB integers have no alpha at all, and are opaque.
  if (anyAlpha !== 0 && allAlpha !== 255) flatten(grey, alpha);
  return grey;
}

/** Puts translucent pixels on white or, where all the visible ones are light, on black. */
function flatten(grey: Uint8Array, alpha: Uint8Array): void {
  const ground = grey.some((level, i) => level < 192 && alpha[i] >= 128) ? 255 : 0;
  for (let i = 0; i < grey.length; i++) grey[i] = ground + Math.round(((grey[i] - ground) * alpha[i]) / 255);
}

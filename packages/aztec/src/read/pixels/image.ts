import { IllegalArgumentException } from '@aztec-code/core';
import { badArgument, checkInteger, decodeLatin1 } from '@aztec-code/core/internal';
import { isBytes } from '../../check-options.js';
import { Plane } from './plane.js';

/** Pixels in rows from the top, with 1 (grey), 3 (RGB) or 4 (RGBA) bytes each. An `ImageData` fits. */
export interface PixelImage {
  data: Uint8Array | Uint8ClampedArray;
  width: number;
  height: number;
}

const MAX_PIXELS = 2 ** 30;
/** Pixels looked at to tell whether an image is largely transparent. */
const ALPHA_PROBES = 24;
const LUMA = [1, 2, 1];
const CHANNELS = [
  [4, 0, 0],
  [0, 0, 4],
];
/** Both black and white ink stand out from this. */
const MID_GREY = 128;

function refuseFile(data: unknown): void {
  if (!isBytes(data) || !/^(?:\x89PNG|\xff\xd8\xff|GIF8|%PDF)/.test(decodeLatin1(data.subarray(0, 4)))) return;
  throw new IllegalArgumentException(
    "the data is an encoded file, not pixels; read it with decodeFile from 'aztec-code/node'",
  );
}

/** Checks the image and returns its bytes per pixel. */
export function checkImage(image: PixelImage): number {
  const data: unknown = image?.data;
  if (!isBytes(data)) {
    refuseFile(image);
    throw badArgument('image', '{ data, width, height }, with data a Uint8Array or Uint8ClampedArray', image);
  }
  const { width, height } = image;
  const depth = data.length / (width * height);
  if (depth !== 1 && depth !== 3 && depth !== 4) refuseFile(data);
  checkInteger('height', height, 1, Math.floor(MAX_PIXELS / checkInteger('width', width, 1, MAX_PIXELS)));
  if (depth === 1 || depth === 3 || depth === 4) return depth;
  throw badArgument("the data's length", `1, 3 or 4 bytes for each of ${width}×${height} pixels`, data.length);
}

/** Fills `out` with a mix of red, green and blue, in quarters. With a `ground`, translucent pixels are laid over it. */
function flatten({ data }: PixelImage, depth: number, mix: number[], out: Uint8Array, ground?: number): void {
  const [red, green, blue] = mix;
  for (let i = 0, at = 0; i < out.length; i++, at += depth) {
    const level = (red * data[at] + green * data[at + 1] + blue * data[at + 2]) >> 2;
    out[i] = ground === undefined ? level : ground + (((level - ground) * data[at + 3] * 257 + 32768) >> 16);
  }
}

function probe({ data }: PixelImage, depth: number, test: (at: number) => boolean, probes: number): boolean {
  // Steps of the golden ratio spread evenly, whatever the width.
  for (let i = 0; i < probes; i++)
    if (test(depth * Math.floor((((i * 0.618034) % 1) * data.length) / depth))) return true;
  return false;
}

/**
 * The grey versions of an image that are worth searching, likeliest first. Most images have one.
 * Each is valid only until the next is asked for, since they share one buffer.
 * @param everyColour Also offer single channels, for ink that differs from its ground only in hue.
 */
export function* greyViews(image: PixelImage, depth: number, everyColour: boolean): Generator<Plane> {
  const { data, width, height } = image;
  if (depth === 1) {
    yield new Plane(new Uint8Array(data.buffer, data.byteOffset, data.length), width, height);
    return;
  }
  let buffer: Uint8Array | undefined;
  const flat = (mix: number[], ground?: number): Plane => {
    buffer ??= new Uint8Array(width * height);
    flatten(image, depth, mix, buffer, ground);
    return new Plane(buffer, width, height);
  };
  const isTranslucent = (at: number): boolean => data[at + 3] !== 255;
  const inPlace = depth === 4 && data.byteOffset % 4 === 0 && LITTLE_ENDIAN;
  const opaque = (): Plane =>
    inPlace ? new Plane(new Int32Array(data.buffer, data.byteOffset, width * height), width, height) : flat(LUMA);

  const largelyTransparent = depth === 4 && probe(image, depth, isTranslucent, ALPHA_PROBES);
  if (largelyTransparent) yield flat(LUMA, MID_GREY);
  const plane = opaque();
  yield plane;
  const transparent = inPlace
    ? plane.sawTransparency
    : depth === 4 && data.some((value, i) => i % 4 === 3 && value !== 255);
  if (transparent && !largelyTransparent) yield flat(LUMA, MID_GREY);
  if (transparent || largelyTransparent) yield flat(LUMA, 255);
  if (
    everyColour &&
    probe(image, depth, (at) => Math.abs(data[at] - data[at + 2]) + Math.abs(data[at] - data[at + 1]) > 48, 4096)
  ) {
    for (const mix of CHANNELS) yield flat(mix);
  }
}

const LITTLE_ENDIAN = /* @__PURE__ */ (() => new Uint8Array(Uint16Array.of(1).buffer)[0] === 1)();

import { IllegalArgumentException } from '@aztec-code/core';
import { badArgument, checkInteger, decodeLatin1 } from '@aztec-code/core/internal';
import { checkChoice, isArrayBuffer, isBytes } from '../../check-options.js';
import type { Box } from '../common/box.js';

/** How a picture's bytes are laid out. `'yuv'` stands for NV21, NV12 and I420, of which only the grey plane is read. */
export type PixelFormat = 'grey' | 'gray' | 'rgb' | 'rgba' | 'bgra' | 'yuv';

/** Pixels in rows from the top. An `ImageData` fits. */
export interface PixelImage {
  /** The pixels, row by row from the top left. */
  data: Uint8Array | Uint8ClampedArray;
  /** In pixels. */
  width: number;
  /** In pixels. */
  height: number;
  /** Bytes from one row to the next. The last row needs no padding, and more bytes may follow it. */
  stride?: number;
  /** `'yuv'` is NV21, NV12 or I420. With none, there are 1 (grey), 3 (RGB) or 4 (RGBA) bytes for each pixel. */
  format?: PixelFormat;
}

/** An image as a camera gives it, whose bytes may also be an `ArrayBuffer`. */
export interface Frame extends Omit<PixelImage, 'data'> {
  /** The pixels, row by row from the top left. */
  data: PixelImage['data'] | ArrayBuffer;
}

/** A part of an image, in pixels from its top left. */
export interface Rectangle {
  /** The left edge. */
  x: number;
  /** The top edge. */
  y: number;
  /** From the left edge to the right one. */
  width: number;
  /** From the top edge to the bottom one. */
  height: number;
}

/** An image that has been checked. */
export interface Layout {
  bytes: Uint8Array;
  width: number;
  height: number;
  /** Bytes per pixel, and per row. */
  depth: number;
  stride: number;
}

const MAX_PIXELS = 2 ** 30;
/** Red and blue weigh the same in grey, so their order does not matter. Of YUV, only the first plane is read. */
const DEPTHS: Record<PixelFormat, number> = { grey: 1, gray: 1, rgb: 3, rgba: 4, bgra: 4, yuv: 1 };

function refuseFile(data: unknown): void {
  if (!isBytes(data) || !/^(?:\x89PNG|\xff\xd8\xff|GIF8|%PDF)/.test(decodeLatin1(data.subarray(0, 4)))) return;
  throw new IllegalArgumentException(
    "the data is an encoded file, not pixels; read it with decodeFile from 'aztec-code/node', or decodeImage from 'aztec-code/browser'",
  );
}

function depthOf({ width, height, stride, format }: Frame, data: Uint8Array): number {
  if (format !== undefined) return DEPTHS[checkChoice('format', format, Object.keys(DEPTHS) as PixelFormat[])];
  const depth = data.length / (width * height);
  const isWhole = depth === 1 || depth === 3 || depth === 4;
  // A stride that adds no padding says nothing new.
  if (isWhole && (stride === undefined || stride === depth * width)) return depth;
  if (stride !== undefined) throw badArgument('format', 'given with a stride', format);
  refuseFile(data);
  const accepts = `1, 3 or 4 bytes for each of ${width}×${height} pixels, unless format and stride say otherwise`;
  throw badArgument("the data's length", accepts, data.length);
}

export function checkImage(image: Frame): Layout {
  const data: unknown = isArrayBuffer(image?.data) ? new Uint8Array(image.data) : image?.data;
  if (!isBytes(data)) {
    refuseFile(image);
    const others = "for a Blob or an element, use decodeImage from 'aztec-code/browser'";
    throw badArgument(
      'image',
      `{ data, width, height }, with data a Uint8Array, a Uint8ClampedArray or an ArrayBuffer (${others})`,
      image,
    );
  }
  const { width, height } = image;
  if (!(width * height > 0)) refuseFile(data);
  checkInteger('height', height, 1, Math.floor(MAX_PIXELS / checkInteger('width', width, 1, MAX_PIXELS)));
  const depth = depthOf(image, data);
  const stride =
    image.stride === undefined ? depth * width : checkInteger('stride', image.stride, depth * width, 2 ** 31);
  const length = (height - 1) * stride + depth * width;
  if (data.length < length)
    throw badArgument("the data's length", `at least ${length} bytes for ${height} rows`, data.length);
  return { bytes: new Uint8Array(data.buffer, data.byteOffset, length), width, height, depth, stride };
}

/** The part of a region that lies in the image, which may be empty. */
export function checkRegion(region: Rectangle | undefined, image: Pick<Layout, 'width' | 'height'>): Box | undefined {
  if (region === undefined) return undefined;
  const { x, y, width, height }: Rectangle = Object(region);
  if (![x, y, width, height].every(Number.isFinite) || width < 0 || height < 0)
    throw badArgument('region', '{ x, y, width, height } in pixels, with no negative size', region);
  const left = Math.max(0, x);
  const top = Math.max(0, y);
  const right = Math.min(image.width, x + width);
  const bottom = Math.min(image.height, y + height);
  return { left, top, width: Math.max(0, right - left), height: Math.max(0, bottom - top) };
}

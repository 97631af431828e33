import type { Box } from '../common/box.js';

/** Grey as (red + 2 · green + blue) / 4, from an RGBA pixel read as one little-endian word. Times 4. */
function luma4(pixel: number): number {
  return Math.imul((pixel & 0xff00ff) + ((pixel >> 7) & 0x1fe), 0x10001) >>> 16;
}

/** The grey level of an RGBA pixel that was read as one little-endian word. */
export function greyOf(pixel: number): number {
  return luma4(pixel) >> 2;
}

/** The level at an index of a plane's arrays, one of which is empty. A loop over pixels can keep both at hand. */
export function levelIn(grey: Uint8Array, rgba: Int32Array, index: number): number {
  return rgba.length === 0 ? grey[index] : greyOf(rgba[index]);
}

/** Every second byte of a word, which leaves each of the two room to be added to. */
export const EVEN_BYTES = 0xff00ff;

/** The most points that one call samples. */
export const MAX_POINTS = 1024;
/** For each point: the pixel above and to its left, and how far past that it is, down and across, in 256ths. */
const indices = /* @__PURE__ */ new Int32Array(MAX_POINTS);
const fractions = /* @__PURE__ */ new Uint16Array(MAX_POINTS);

/** The bilinear blend of four levels, times 65536. */
function blend(a: number, b: number, c: number, d: number, fraction: number): number {
  const upper = ((a << 8) + Math.imul(b - a, fraction & 255)) | 0;
  const lower = ((c << 8) + Math.imul(d - c, fraction & 255)) | 0;
  return ((upper << 8) + Math.imul(lower - upper, fraction >> 8)) | 0;
}

function blendGrey(grey: Uint8Array, width: number, count: number, out: Float32Array, offset: number): void {
  for (let i = 0; i < count; i++) {
    const above = indices[i];
    const below = (above + width) | 0;
    out[(offset + i) | 0] =
      blend(grey[above], grey[(above + 1) | 0], grey[below], grey[(below + 1) | 0], fractions[i]) / 2 ** 16;
  }
}

function blendRgba(rgba: Int32Array, width: number, count: number, out: Float32Array, offset: number): void {
  for (let i = 0; i < count; i++) {
    const above = indices[i];
    const below = (above + width) | 0;
    const a = rgba[above];
    const b = rgba[(above + 1) | 0];
    const c = rgba[below];
    const d = rgba[(below + 1) | 0];
    // In screenshots and documents, most points lie amid pixels of one colour.
    const level =
      (a ^ b) | (a ^ c) | (a ^ d) ? blend(luma4(a), luma4(b), luma4(c), luma4(d), fractions[i]) : luma4(a) << 16;
    out[(offset + i) | 0] = level / 2 ** 18;
  }
}

/** Compiled loops run faster over fixed arrays than over the caller's, by more than it costs to copy a piece across. */
const PIECE = 2048;
const upperPiece = /* @__PURE__ */ new Int32Array(PIECE);
const lowerPiece = /* @__PURE__ */ new Int32Array(PIECE);
const greyPiece = /* @__PURE__ */ new Uint8Array(PIECE);

/** Averages the two pieces in `count` blocks of 2×2. */
function halvePieces(count: number): void {
  for (let i = 0; i < count; i++) {
    // The mask changes nothing, but lets the compiler drop its checks on the indices.
    const block = i & (PIECE / 2 - 1);
    const a = upperPiece[2 * block];
    const b = upperPiece[2 * block + 1];
    const c = lowerPiece[2 * block];
    const d = lowerPiece[2 * block + 1];
    // Red and blue add up side by side; what is left of the whole sum is green, with alpha out of the way above it.
    const redBlue = ((a & 0xff00ff) + (b & 0xff00ff) + (c & 0xff00ff) + (d & 0xff00ff)) | 0;
    const green = (a + b + c + d - redBlue) & 0x3ff00;
    greyPiece[block] = Math.imul(redBlue + (green >> 7) + 8, 0x10001) >>> 20;
  }
}

function halveRgba(rgba: Int32Array, start: number, stride: number, width: number, out: Uint8Array, to: number): void {
  for (let x = 0; x < width; x += PIECE) {
    const count = Math.min(PIECE, width - x);
    upperPiece.set(rgba.subarray(start + x, start + x + count));
    lowerPiece.set(rgba.subarray(start + stride + x, start + stride + x + count));
    halvePieces(count >> 1);
    out.set(greyPiece.subarray(0, count >> 1), to + (x >> 1));
  }
}

/** Averages two blocks at a time, one in each half of a word. */
function halveGrey(grey: DataView, start: number, stride: number, width: number, out: Uint8Array, to: number): void {
  for (let x = 0; x < width - 1 && width >= 4; x += 4) {
    // The last step goes back to stay within the row.
    const from = Math.min(x, (width & ~1) - 4);
    const upper = grey.getInt32((start + from) | 0, true);
    const lower = grey.getInt32((start + stride + from) | 0, true);
    const sums =
      (upper & EVEN_BYTES) + ((upper >> 8) & EVEN_BYTES) + (lower & EVEN_BYTES) + ((lower >> 8) & EVEN_BYTES);
    out[(to + (from >> 1)) | 0] = (sums + 2) >> 2;
    out[(to + (from >> 1) + 1) | 0] = (sums + 0x20000) >> 18;
  }
}

/** Fresh memory costs more to touch than to fill, so the planes of a video frame are reused by the next. */
const MAX_KEPT_PIXELS = 1 << 20;
const kept = /* @__PURE__ */ new Map<number, Uint8Array>();

function bufferFor(scale: number, pixels: number): Uint8Array {
  const buffer = kept.get(scale);
  if (buffer && buffer.length >= pixels) return buffer;
  const fresh = new Uint8Array(pixels);
  if (pixels <= MAX_KEPT_PIXELS) kept.set(scale, fresh);
  return fresh;
}

/** Pixels per module that are kept when large modules are averaged down. */
export const REDUCED_MODULE_PIXELS = 3;

/** Up to this many pixels, a loop copies them sooner than a view of them is made. */
const SHORT_LINE = 32;

const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);
const NO_WORDS = /* @__PURE__ */ new Int32Array(0);

/**
 * Grey levels over the image, perhaps at a lower resolution. An RGBA image is read in place.
 * Positions for `sample` are always in the image's own pixels, where the first pixel's centre is (0.5, 0.5).
 */
export class Plane {
  /** Empty if the plane is an RGBA image itself. */
  readonly grey: Uint8Array;
  /** Empty unless it is. */
  readonly rgba: Int32Array;
  readonly width: number;
  readonly height: number;
  readonly stride: number;
  readonly left: number;
  readonly top: number;
  private readonly isPart: boolean;
  private smaller: Plane | undefined;

  /**
   * @param scale Image pixels per pixel of this plane.
   * @param origin Where the plane starts, in image pixels, if it is a part cut out for sampling.
   * @param stride Pixels from one row to the next.
   */
  constructor(
    pixels: Uint8Array | Int32Array,
    width: number,
    height: number,
    readonly scale = 1,
    origin?: { left: number; top: number },
    stride: number = width,
  ) {
    // One plane whose sizes the engine holds as floats would have every loop over pixels compiled for those.
    this.width = width | 0;
    this.height = height | 0;
    this.stride = stride | 0;
    this.isPart = origin !== undefined;
    this.left = origin?.left ?? 0;
    this.top = origin?.top ?? 0;
    this.grey = pixels instanceof Uint8Array ? pixels : NO_BYTES;
    this.rgba = pixels instanceof Uint8Array ? NO_WORDS : pixels;
  }

  /**
   * Interpolates up to 1024 points, given as x, y pairs. Outside the image, the nearest edge pixel continues.
   * Returns whether a point lay that far out.
   */
  sample(points: Float64Array, count: number, out: Float32Array, offset = 0): boolean {
    const { width, stride } = this;
    // Positions are in 256ths of a pixel, since integer arithmetic is much the quicker.
    const zoom = 256 / this.scale;
    const shiftX = this.left * zoom + 127.5;
    const shiftY = this.top * zoom + 127.5;
    const lastX = (width * 256 - 257) | 0;
    const lastY = (this.height * 256 - 257) | 0;
    let strays = false;
    for (let i = 0; i < count; i++) {
      let x = (points[2 * i] * zoom - shiftX) | 0;
      let y = (points[2 * i + 1] * zoom - shiftY) | 0;
      if ((x | y | (lastX - x) | (lastY - y)) < 0) {
        strays = true;
        x = Math.max(0, Math.min(lastX, x));
        y = Math.max(0, Math.min(lastY, y));
      }
      indices[i] = Math.imul(y >> 8, stride) + (x >> 8);
      fractions[i] = ((y & 255) << 8) | (x & 255);
    }
    if (this.rgba.length === 0) blendGrey(this.grey, stride, count, out, offset);
    else blendRgba(this.rgba, stride, count, out, offset);
    return strays;
  }

  level(index: number): number {
    return levelIn(this.grey, this.rgba, index);
  }

  /** Copies `count` pixels of a row, from the one at `index` on, to `out` from `start` on. */
  readLine(index: number, count: number, out: Uint8Array, start = 0): void {
    const { grey, rgba } = this;
    if (rgba.length === 0 && count > SHORT_LINE) out.set(grey.subarray(index, index + count), start);
    else for (let i = 0; i < count; i++) out[(start + i) | 0] = levelIn(grey, rgba, (index + i) | 0);
  }

  /** A plane for pixels that stand for a box of this one, with `zoom` of them to each of its own. */
  part(pixels: Uint8Array, { left, top, width, height }: Box, zoom = 1): Plane {
    const origin = { left: this.left + left * this.scale, top: this.top + top * this.scale };
    return new Plane(pixels, zoom * width, zoom * height, this.scale / zoom, origin);
  }

  /** The pixels of this plane that lie under a box of the image, grown by `margin` of them: at least two each way. */
  boxOf({ left, top, width, height }: Box, margin = 0): Box {
    const span = (start: number, length: number, end: number): number[] => {
      const first = Math.max(0, Math.min(end - 2, Math.floor(start / this.scale - margin)));
      return [first, Math.max(first + 2, Math.min(end, Math.ceil((start + length) / this.scale + margin))) - first];
    };
    const [x, across] = span(left - this.left, width, this.width);
    const [y, down] = span(top - this.top, height, this.height);
    return { left: x, top: y, width: across, height: down };
  }

  /** A box of this plane's pixels, in place. */
  window({ left, top, width, height }: Box): Plane {
    if (width === this.width && height === this.height) return this;
    const pixels = (this.rgba.length === 0 ? this.grey : this.rgba).subarray(top * this.stride + left);
    const origin = { left: this.left + left * this.scale, top: this.top + top * this.scale };
    return new Plane(pixels, width, height, this.scale, origin, this.stride);
  }

  copy({ left, top, width, height }: Box): Uint8Array {
    const pixels = new Uint8Array(width * height);
    for (let y = 0; y < height; y++) this.readLine((top + y) * this.stride + left, width, pixels, y * width);
    return pixels;
  }

  /** The plane at half the resolution, built on first use. It is valid until another plane of this scale is halved. */
  half(): Plane {
    if (this.smaller) return this.smaller;
    const { grey, rgba, width, stride } = this;
    const columns = width >> 1;
    const rows = this.height >> 1;
    const out = this.isPart ? new Uint8Array(columns * rows) : bufferFor(this.scale, columns * rows);
    const words = new DataView(grey.buffer, grey.byteOffset, grey.length);
    for (let y = 0; y < rows; y++) {
      if (rgba.length === 0) halveGrey(words, 2 * y * stride, stride, width, out, y * columns);
      else halveRgba(rgba, 2 * y * stride, stride, width, out, y * columns);
    }
    this.smaller = new Plane(out, columns, rows, 2 * this.scale, this.isPart ? this : undefined);
    return this.smaller;
  }

  /** The smallest plane in which a module of `moduleSize` image pixels still spans `pixels`. */
  reducedFor(moduleSize: number, pixels: number): Plane {
    const canHalve = moduleSize >= 2 * this.scale * pixels && this.width >= 4 && this.height >= 4;
    return canHalve ? this.half().reducedFor(moduleSize, pixels) : this;
  }
}

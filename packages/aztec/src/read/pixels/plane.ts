/** Grey as (red + 2 · green + blue) / 4, from an RGBA pixel read as one little-endian word. Times 4. */
function luma4(pixel: number): number {
  return (pixel & 0xff) + ((pixel >> 7) & 0x1fe) + ((pixel >> 16) & 0xff);
}

const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);
const NO_WORDS = /* @__PURE__ */ new Int32Array(0);

/**
 * Grey levels over the image, perhaps at a lower resolution. An RGBA image is read in place.
 * Positions for `sample` are always in the image's own pixels, where the first pixel's centre is (0.5, 0.5).
 */
export class Plane {
  private readonly grey: Uint8Array;
  private readonly rgba: Int32Array;
  private smaller: Plane | undefined;
  /** Whether a pixel read by `readLine` or `half` was not opaque. */
  sawTransparency = false;

  /** @param scale Image pixels per pixel of this plane. */
  constructor(
    pixels: Uint8Array | Int32Array,
    readonly width: number,
    readonly height: number,
    readonly scale = 1,
  ) {
    this.grey = pixels instanceof Uint8Array ? pixels : NO_BYTES;
    this.rgba = pixels instanceof Uint8Array ? NO_WORDS : pixels;
  }

  /** Interpolates `count` points, given as x, y pairs. Outside the image, the nearest edge pixel continues. */
  sample(points: Float64Array, count: number, out: Float32Array, offset = 0): void {
    const { grey, rgba, width, height } = this;
    const shrink = 1 / this.scale;
    const lastX = width - 1.001;
    const lastY = height - 1.001;
    const isGrey = rgba.length === 0;
    for (let i = 0; i < count; i++) {
      let x = points[2 * i] * shrink - 0.5;
      let y = points[2 * i + 1] * shrink - 0.5;
      x = x > 0 ? (x < lastX ? x : lastX) : 0;
      y = y > 0 ? (y < lastY ? y : lastY) : 0;
      const column = x | 0;
      const row = y | 0;
      const at = row * width + column;
      const a = isGrey ? grey[at] << 2 : luma4(rgba[at]);
      const b = isGrey ? grey[at + 1] << 2 : luma4(rgba[at + 1]);
      const c = isGrey ? grey[at + width] << 2 : luma4(rgba[at + width]);
      const d = isGrey ? grey[at + width + 1] << 2 : luma4(rgba[at + width + 1]);
      const upper = a + (b - a) * (x - column);
      const lower = c + (d - c) * (x - column);
      out[offset + i] = 0.25 * (upper + (lower - upper) * (y - row));
    }
  }

  /** Copies `count` pixels of this plane, from the one at `index` on, `stride` apart. */
  readLine(index: number, stride: number, count: number, out: Uint8Array): void {
    const { grey, rgba } = this;
    if (rgba.length === 0) {
      for (let i = 0, at = index; i < count; i++, at += stride) out[i] = grey[at];
      return;
    }
    let common = -1;
    for (let i = 0, at = index; i < count; i++, at += stride) {
      const pixel = rgba[at];
      common &= pixel;
      out[i] = luma4(pixel) >> 2;
    }
    if (common >>> 24 !== 255) this.sawTransparency = true;
  }

  /** The plane at half the resolution, built on first use. */
  half(): Plane {
    if (this.smaller) return this.smaller;
    const { grey, rgba, width } = this;
    const columns = width >> 1;
    const rows = this.height >> 1;
    const out = new Uint8Array(columns * rows);
    let common = -1;
    for (let y = 0, to = 0; y < rows; y++) {
      const end = to + columns;
      let at = 2 * y * width;
      if (rgba.length === 0) {
        for (; to < end; to++, at += 2)
          out[to] = (grey[at] + grey[at + 1] + grey[at + width] + grey[at + width + 1] + 2) >> 2;
      }
      for (; to < end; to++, at += 2) {
        const a = rgba[at];
        const b = rgba[at + 1];
        const c = rgba[at + width];
        const d = rgba[at + width + 1];
        common &= a & b & c & d;
        const redBlue = ((a & 0xff00ff) + (b & 0xff00ff) + (c & 0xff00ff) + (d & 0xff00ff)) | 0;
        const green = ((a & 0xff00) + (b & 0xff00) + (c & 0xff00) + (d & 0xff00)) | 0;
        out[to] = ((redBlue & 0xffff) + (redBlue >> 16) + (green >> 7) + 8) >> 4;
      }
    }
    if (common >>> 24 !== 255) this.sawTransparency = true;
    this.smaller = new Plane(out, columns, rows, 2 * this.scale);
    return this.smaller;
  }

  /** The smallest plane in which a module of `moduleSize` image pixels still spans `pixels`. */
  reducedFor(moduleSize: number, pixels: number): Plane {
    const canHalve = moduleSize >= 2 * this.scale * pixels && this.width >= 4 && this.height >= 4;
    return canHalve ? this.half().reducedFor(moduleSize, pixels) : this;
  }
}

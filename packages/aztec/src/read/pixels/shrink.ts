import type { Plane, Region } from './plane.js';

/** Up to this many pixels, halving the whole plane is cheap, and averages all of them. */
const MAX_HALVED_PIXELS = 1.5e6;

/** A plane with one pixel for `step` of another's, and the part of it that stands for a region of that other. */
export interface Shrunk {
  plane: Plane;
  region: Region;
}

/** Each pixel is the mean of four, spread evenly over its square. */
function sparsely(source: Plane, { left, top, width, height }: Region, step: number): Plane {
  const pixels = new Uint8Array(width * height);
  const [upper, lower] = [new Uint8Array(2 * width), new Uint8Array(2 * width)];
  for (let y = 0, at = 0; y < height; y++) {
    const start = ((top + y) * step + (step >> 2)) * source.stride + left * step + (step >> 2);
    source.readLine(start, step / 2, 2 * width, upper);
    source.readLine(start + (step / 2) * source.stride, step / 2, 2 * width, lower);
    for (let x = 0; x < 2 * width; x += 2) pixels[at++] = (upper[x] + upper[x + 1] + lower[x] + lower[x + 1] + 2) >> 2;
  }
  return source.part(
    pixels,
    { left: left * step, top: top * step, width: width * step, height: height * step },
    1 / step,
  );
}

/** A large image's regions are shrunk by themselves, so that most of its pixels are never read. */
export class Pyramid {
  /** The first level at which the whole image was asked for. Coarser ones are halved from it. */
  private base: Plane | undefined;

  constructor(private readonly source: Plane) {}

  /** @param step A power of two. */
  shrink({ left, top, width, height }: Region, step: number): Shrunk {
    const { source } = this;
    const region = {
      left: Math.floor(left / step),
      top: Math.floor(top / step),
      width: Math.floor(width / step),
      height: Math.floor(height / step),
    };
    if (step === 1) return { plane: source, region };
    if (step === 2 && source.width * source.height <= MAX_HALVED_PIXELS) this.base = source;
    if (this.base && this.base.scale <= step * source.scale)
      return { plane: this.base.reducedFor(step * source.scale, 1), region };
    const plane = sparsely(source, region, step);
    if (width === source.width && height === source.height) this.base = plane;
    return { plane, region: { ...region, left: 0, top: 0 } };
  }
}

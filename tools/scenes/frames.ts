import { BitMatrix, encode, type PixelImage } from 'aztec-code';
import sharp, { type Sharp } from 'sharp';
import { compose } from './compose.js';
import { Random } from './random.js';
import { blotLayer, grey, printLayer } from './sheet.js';

/** A rendered camera frame: a table with a few things on it and a printed ticket, whose symbol holds `payload` if given. */
export function renderFrame(
  width: number,
  height: number,
  payload: Uint8Array | undefined,
  scale: number,
): Promise<PixelImage> {
  const random = new Random(`frame ${width}`);
  const matrix = payload ? encode(payload).getMatrix() : new BitMatrix(1);
  const [across, down] = [width / scale, height / scale];
  const things = Array.from({ length: 6 }, () =>
    blotLayer(
      grey(random.range(40, 220)),
      across * random.range(-0.6, 0.4),
      down * random.range(-0.5, 0.5),
      down * random.range(0.05, 0.2),
    ),
  );
  const grain = printLayer(random, grey(110), 0);
  const table = (u: number, v: number): ReturnType<typeof grain> => {
    if (Math.abs(u + 0.1 * across) < 0.3 * across && Math.abs(v) < 0.38 * down) return null;
    for (const thing of things) if (thing(u, v)) return thing(u, v);
    return grain(u / 30, v / 2) ?? grey(125);
  };
  return compose(random, matrix, () => ({
    width,
    height,
    scale,
    angle: 0.3,
    centre: [0.6 * width, 0.5 * height],
    layers: [table],
    noise: 2,
  }));
}

/** A grey pattern as RGBA. */
export function patternImage(width: number, height: number, levelAt: (x: number, y: number) => number): PixelImage {
  const pixels = new Int32Array(width * height);
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) pixels[y * width + x] = 0xff000000 | (levelAt(x, y) * 0x10101);
  return { data: new Uint8ClampedArray(pixels.buffer), width, height };
}

export function toSharp({ data, width, height }: PixelImage): Sharp {
  return sharp(data, { raw: { width, height, channels: 4 } }).removeAlpha();
}

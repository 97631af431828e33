import type { RgbaImage } from '@aztec-code/aztec';
import { checkPages, checkPixels, type Limits } from './limits.js';
import type { Picture } from './picture.js';

/** What heic-decode returns. Its published types lack the sizes and `dispose`. */
type HeicImages = { width: number; height: number; decode(): Promise<RgbaImage> }[] & { dispose(): void };

const LIBHEIF_MESSAGE =
  /^(?:Could not (?:create|parse) HEIF|Decoding image failed|Could not get image|Error loading image|No images found)/;

let running = 0;
let log = console.log;

/** libheif reports a bad file with `console.log`, which would land among the payloads. Other messages still pass. */
async function quietly<T>(job: () => Promise<T>): Promise<T> {
  if (running++ === 0) {
    log = console.log;
    console.log = (...words: unknown[]): void => {
      if (typeof words[0] !== 'string' || !LIBHEIF_MESSAGE.test(words[0])) log(...words);
    };
  }
  try {
    return await job();
  } finally {
    if (--running === 0) console.log = log;
  }
}

export async function* readHeic(buffer: Buffer, limits: Limits): AsyncGenerator<Picture> {
  const { default: decodeHeic } = await import('heic-decode');
  const images = (await quietly(() => decodeHeic.all({ buffer }))) as unknown as HeicImages;
  try {
    checkPages(images.length, limits);
    for (const [i, image] of images.entries()) {
      checkPixels(image.width, image.height, limits);
      yield { image: await quietly(() => image.decode()), page: images.length > 1 ? i + 1 : undefined };
    }
  } finally {
    images.dispose();
  }
}

import type { RgbaImage } from '@aztec-code/aztec';
import { DamagedFileException, FileException, LimitException, need } from '../../errors.js';
import { isSharpLoaded, trySharp } from '../sharp.js';
import type { Allowance, Limits } from './limits.js';
import { type Picture, toImage } from './picture.js';
import { readPlainPng } from './plain-png.js';
import { pastPageLimit, readWithSharp } from './with-sharp.js';

/** Above these, sharp is quicker than JavaScript: if it must be loaded first, and if it has been. */
const LARGE_PNG_PIXELS = { cold: 1.5e6, warm: 250_000 };
const END = 'IEND\xae\x42\x60\x82';

async function withPngjs(bytes: Buffer): Promise<RgbaImage> {
  const { PNG } = await need('reading this PNG', 'pngjs', import('pngjs'));
  // pngjs refuses bytes after the last chunk, which other readers ignore.
  const end = bytes.lastIndexOf(END, undefined, 'latin1');
  if (end < 0) throw new FileException('the PNG file is cut off');
  const { data, width, height } = PNG.sync.read(bytes.subarray(0, end + 8));
  return toImage(data, width, height);
}

/** Where each type of chunk first has its data. */
function chunksOf(bytes: Buffer): Map<string, number> {
  const chunks = new Map<string, number>();
  for (let at = 8; at + 12 <= bytes.length; at += 12 + bytes.readUInt32BE(at)) {
    const type = bytes.toString('latin1', at + 4, at + 8);
    if (!chunks.has(type)) chunks.set(type, at + 8);
  }
  return chunks;
}

/** libvips reads only an animated PNG's still. UPNG makes all the frames at once, so together they must be within the limit. */
async function* framesOf(bytes: Buffer, frames: number, limits: Limits): AsyncGenerator<Picture> {
  const [width, height] = [bytes.readUInt32BE(16), bytes.readUInt32BE(20)];
  if (frames * width * height > 1e6 * limits.maxMegapixels)
    throw new LimitException(
      `${frames} frames of ${width}×${height} pixels are over the limit of ${limits.maxMegapixels} megapixels (--max-megapixels raises it)`,
    );
  const loaded = (await need('reading an animated PNG', '@pdf-lib/upng', import('@pdf-lib/upng')))
    .default as unknown as Upng & { default?: Upng };
  const upng = loaded.default ?? loaded;
  const pictures = upng.toRGBA8(upng.decode(new Uint8Array(bytes).buffer)).slice(0, limits.maxPages);
  for (const [i, pixels] of pictures.entries())
    yield {
      image: toImage(new Uint8Array(pixels), width, height),
      page: i + 1,
      isFrame: true,
      shortfall: pastPageLimit(frames, limits),
    };
}

interface Upng {
  decode(file: ArrayBuffer): unknown;
  toRGBA8(decoded: unknown): ArrayBuffer[];
}

async function readStill(bytes: Buffer, hasExif: boolean, limits: Allowance): Promise<Picture> {
  const pixels = bytes.readUInt32BE(16) * bytes.readUInt32BE(20);
  const needsSharp = hasExif || pixels > LARGE_PNG_PIXELS[isSharpLoaded() ? 'warm' : 'cold'];
  const plain = !needsSharp && (await readPlainPng(bytes));
  if (plain) return { image: plain };
  // pngjs puts no bound on what an interlaced file inflates to.
  const suitsSharp = needsSharp || bytes[28] !== 0;
  if (!suitsSharp || !(await trySharp())) {
    try {
      return { image: await withPngjs(bytes) };
    } catch (error) {
      if (!(await trySharp())) throw error;
    }
  }
  const pictures: Picture[] = [];
  for await (const picture of readWithSharp('PNG', bytes, limits)) pictures.push(picture);
  return pictures[0];
}

export async function* readPng(bytes: Buffer, limits: Allowance): AsyncGenerator<Picture> {
  const chunks = chunksOf(bytes);
  const control = chunks.get('acTL');
  const frames = control === undefined ? 1 : bytes.readUInt32BE(control);
  const still = await readStill(bytes, chunks.has('eXIf'), limits);
  if (frames <= 1) return yield still;
  if (!chunks.has('IEND')) return yield { ...still, shortfall: new DamagedFileException('the PNG file is cut off') };
  // The still may or may not be the first frame.
  yield { ...still, page: 1, isFrame: true };
  yield* framesOf(bytes, frames, limits);
}

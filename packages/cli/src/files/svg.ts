import type { RgbaImage } from '@aztec-code/aztec';
import type { Limits } from './limits.js';
import { sharpToImage } from './raster.js';
import { needSharp } from './sharp.js';
import { decodeTextFile } from './text-file.js';

/** The longer side, in pixels, of a first rendering and of a second for a symbol that is small in the drawing. */
export const SVG_SIDES = [1200, 6000];

/**
 * Renders an SVG. librsvg resolves references only against the file's own folder, and is given none,
 * so nothing but `data:` addresses can load.
 * @returns The image, and its pixels per SVG pixel.
 */
export async function renderSvg(
  bytes: Buffer,
  side: number,
  { maxMegapixels }: Limits,
): Promise<{ image: RgbaImage; scale: number }> {
  const sharp = await needSharp('reading SVG');
  const isWide = bytes.subarray(0, 8).includes(0);
  const markup = isWide ? Buffer.from((await decodeTextFile(bytes)).replace(/^\s*<\?xml.*?\?>/s, '')) : bytes;
  const picture = sharp(markup, { limitInputPixels: false });
  const { width } = await picture.metadata();
  const most = Math.max(1, Math.min(side, Math.floor(Math.sqrt(maxMegapixels * 1e6))));
  const image = await sharpToImage(picture.resize(most, most, { fit: 'inside' }));
  return { image, scale: image.width / width };
}

import { encode, toPNG } from 'aztec-code';
import sharp from 'sharp';

export const pngOf = (text, options = {}) => Buffer.from(toPNG(encode(text), { scale: 4, ...options }));
export const blankPng = () =>
  sharp({ create: { width: 60, height: 40, channels: 3, background: '#fff' } })
    .png()
    .toBuffer();
export const hexOf = (bytes) => Buffer.from(bytes).toString('hex');

/** Any image file as RGBA on white. */
export async function pixelsOf(file) {
  const { data, info } = await sharp(file)
    .flatten({ background: '#fff' })
    .toColourspace('srgb')
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  return { data: new Uint8ClampedArray(data), width: info.width, height: info.height };
}

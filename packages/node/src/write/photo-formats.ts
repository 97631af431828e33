import { type AztecCode, type RenderOptions, type RgbaImage, toImageData, toPNG } from '@aztec-code/aztec';
import { IllegalArgumentException } from '@aztec-code/core';
import { need } from '@aztec-code/files';
import { needSharp, trySharp } from '../sharp.js';

export type PhotoFormat = 'jpeg' | 'webp' | 'bmp';

const JPEG_QUALITY = 95;
/** WebP counts in 14 bits. jimp holds four copies of the pixels, which at this side come to 2 GB. */
const MAX_WEBP_SIDE = 16383;
const MAX_JIMP_SIDE = 12000;
const MAX_JPEG_DPI = 65535;
/** Where a BMP states its pixels per metre, across and down. */
const BMP_RESOLUTIONS = [38, 42];

/** JPEG and BMP have no transparency, which would turn black. So they get white behind, or black behind light ink. */
function groundFor(symbol: AztecCode, { foreground }: RenderOptions): number {
  const { data, width } = toImageData(symbol, { foreground, scale: 1 });
  const centre = 4 * ((width * width) >> 1);
  return data[centre] + data[centre + 1] + data[centre + 2] > 3 * 192 ? 0 : 255;
}

function checkSide(side: number, most: number, format: string): void {
  if (side > most)
    throw new IllegalArgumentException(
      `${side} pixels is too large for ${format}, which takes up to ${most}; use PNG or lower the option size`,
    );
}

/** Opaque pixels as a file, without sharp. */
export async function withJimp({ data, width, height }: RgbaImage, format: 'jpeg' | 'bmp'): Promise<Buffer> {
  const { Jimp } = await need(`writing ${format.toUpperCase()}`, 'jimp', import('jimp'));
  const picture = Jimp.fromBitmap({ data: Buffer.from(data.buffer, data.byteOffset, data.length), width, height });
  return format === 'bmp' ? picture.getBuffer('image/bmp') : picture.getBuffer('image/jpeg', { quality: JPEG_QUALITY });
}

export async function toPhotoFormat(
  symbol: AztecCode,
  format: PhotoFormat,
  options: RenderOptions,
): Promise<Uint8Array> {
  const { dpi } = options;
  const png = Buffer.from(toPNG(symbol, options));
  const side = png.readUInt32BE(16);
  if (format === 'webp') {
    checkSide(side, MAX_WEBP_SIDE, 'WebP');
    return (await needSharp('writing WebP'))(png, { limitInputPixels: false }).webp({ lossless: true }).toBuffer();
  }
  const ground = groundFor(symbol, options);
  const sharp = format === 'jpeg' && (await trySharp());
  if (sharp) {
    if (dpi && dpi > MAX_JPEG_DPI) throw new IllegalArgumentException(`dpi must be at most ${MAX_JPEG_DPI} in a JPEG`);
    const picture = sharp(png, { limitInputPixels: false })
      .flatten({ background: { r: ground, g: ground, b: ground } })
      .toColourspace('srgb')
      .jpeg({ quality: JPEG_QUALITY, chromaSubsampling: '4:4:4' });
    return (dpi ? picture.withDensity(dpi) : picture).toBuffer();
  }
  checkSide(side, MAX_JIMP_SIDE, format === 'bmp' ? 'BMP' : 'JPEG without sharp');
  const image = toImageData(symbol, options);
  const { data } = image;
  for (let at = 0; at < data.length; at += 4) {
    for (let i = at; i < at + 3; i++) data[i] = ground + ((data[i] - ground) * data[at + 3]) / 255;
    data[at + 3] = 255;
  }
  const file = await withJimp(image, format);
  if (format === 'bmp' && dpi) for (const at of BMP_RESOLUTIONS) file.writeInt32LE(Math.round(dpi / 0.0254), at);
  return file;
}

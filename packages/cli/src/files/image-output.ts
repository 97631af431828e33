import { extname } from 'node:path';
import { type AztecCode, type RenderOptions, toImageData, toPNG, toSVG } from '@aztec-code/aztec';
import { badArgument } from '@aztec-code/core/internal';
import { needSharp, trySharp } from './sharp.js';

export const FORMATS = ['png', 'svg', 'jpeg', 'webp', 'bmp'] as const;
export type Format = (typeof FORMATS)[number];

const JPEG_QUALITY = 95;

function formatNamed(name: string): Format | undefined {
  return FORMATS.find((format) => format === name.toLowerCase().replace('jpg', 'jpeg'));
}

/** The format that `--format` names, or else the path's extension. With neither, it is PNG. */
export function chooseFormat(flag: string | undefined, path = ''): Format {
  const name = flag ?? (extname(path).slice(1) || 'png');
  const format = formatNamed(name);
  if (format) return format;
  throw badArgument(flag === undefined ? `the extension of ${path}` : '--format', 'png, svg, jpeg, webp or bmp', name);
}

/** JPEG and BMP have no transparency, which would turn black. So they get white behind, or black behind light ink. */
function opaque(symbol: AztecCode, options: RenderOptions): { data: Buffer; width: number; height: number } {
  const { data, width, height } = toImageData(symbol, options);
  const centre = 4 * ((height >> 1) * width + (width >> 1));
  const ground = data[centre] + data[centre + 1] + data[centre + 2] > 3 * 192 ? 0 : 255;
  for (let at = 0; at < data.length; at += 4) {
    for (let i = at; i < at + 3; i++) data[i] = ground + ((data[i] - ground) * data[at + 3]) / 255;
    data[at + 3] = 255;
  }
  return { data: Buffer.from(data.buffer), width, height };
}

/** A symbol as the bytes of a file. */
export async function renderFile(symbol: AztecCode, format: Format, options: RenderOptions): Promise<Uint8Array> {
  if (format === 'png') return toPNG(symbol, options);
  if (format === 'svg') return Buffer.from(toSVG(symbol, options));
  if (format === 'webp')
    return (await needSharp('writing WebP'))(toPNG(symbol, options)).webp({ lossless: true }).toBuffer();
  const { data, width, height } = opaque(symbol, options);
  const sharp = format === 'jpeg' && (await trySharp());
  if (sharp) {
    const picture = sharp(data, { raw: { width, height, channels: 4 } }).jpeg({
      quality: JPEG_QUALITY,
      chromaSubsampling: '4:4:4',
    });
    return (options.dpi ? picture.withDensity(options.dpi) : picture).toBuffer();
  }
  const picture = (await import('jimp')).Jimp.fromBitmap({ data, width, height });
  return format === 'bmp' ? picture.getBuffer('image/bmp') : picture.getBuffer('image/jpeg', { quality: JPEG_QUALITY });
}

import { extname } from 'node:path';
import { type AztecCode, type RenderOptions, toEPS, toEscPos, toPNG, toSVG, toZPL } from '@aztec-code/aztec';
import { badArgument } from '@aztec-code/core/internal';
import { toPDF, toPhotoFormat } from '@aztec-code/node/internal';

type Renderer = (symbol: AztecCode, options: RenderOptions) => string | Uint8Array | Promise<Uint8Array>;

const RENDERERS = {
  png: toPNG,
  svg: toSVG,
  pdf: toPDF,
  eps: toEPS,
  jpeg: (symbol, options) => toPhotoFormat(symbol, 'jpeg', options),
  webp: (symbol, options) => toPhotoFormat(symbol, 'webp', options),
  bmp: (symbol, options) => toPhotoFormat(symbol, 'bmp', options),
  zpl: (symbol, options) => `^XA\n^FO0,0${toZPL(symbol, options)}\n^XZ\n`,
  escpos: toEscPos,
} satisfies Record<string, Renderer>;

export type Format = keyof typeof RENDERERS;

const FORMATS = Object.keys(RENDERERS) as Format[];
export const FORMAT_LIST = `${FORMATS.slice(0, -1).join(', ')} or ${FORMATS.at(-1)}`;
export const TEXT_FORMATS: Format[] = ['svg', 'eps', 'zpl'];

/** The format that `--format` names, or else the path's extension. With neither, it is PNG. */
export function chooseFormat(flag: string | undefined, path = ''): Format {
  const name = flag ?? (extname(path).slice(1) || 'png');
  const format = FORMATS.find((known) => known === name.toLowerCase().replace('jpg', 'jpeg'));
  if (format) return format;
  throw badArgument(flag === undefined ? `the extension of ${path}` : '--format', FORMAT_LIST, name);
}

/** A symbol as the bytes of a file. */
export async function renderFile(symbol: AztecCode, format: Format, options: RenderOptions): Promise<Uint8Array> {
  const content = await RENDERERS[format](symbol, options);
  return typeof content === 'string' ? Buffer.from(content) : content;
}

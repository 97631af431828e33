import { extname } from 'node:path';
import { type AztecCode, type RenderOptions, toImageData, toPNG, toSVG } from '@aztec-code/aztec';
import { badArgument } from '@aztec-code/core/internal';
import { toPDF, toPhotoFormat, trySharp } from '@aztec-code/node/internal';

export const FORMATS = ['png', 'svg', 'pdf', 'jpeg', 'webp', 'bmp'] as const;
export type Format = (typeof FORMATS)[number];

function formatNamed(name: string): Format | undefined {
  return FORMATS.find((format) => format === name.toLowerCase().replace('jpg', 'jpeg'));
}

/** The format that `--format` names, or else the path's extension. With neither, it is PNG. */
export function chooseFormat(flag: string | undefined, path = ''): Format {
  const name = flag ?? (extname(path).slice(1) || 'png');
  const format = formatNamed(name);
  if (format) return format;
  throw badArgument(
    flag === undefined ? `the extension of ${path}` : '--format',
    'png, svg, pdf, jpeg, webp or bmp',
    name,
  );
}

/** A symbol as the bytes of a file. */
export async function renderFile(symbol: AztecCode, format: Format, options: RenderOptions): Promise<Uint8Array> {
  if (format === 'png') return toPNG(symbol, options);
  if (format === 'svg') return Buffer.from(toSVG(symbol, options));
  if (format === 'pdf') return toPDF(symbol, options);
  return toPhotoFormat(symbol, format, options);
}

/** What the options ask for that a format, or the terminal, cannot give. */
export async function unhonoured(
  symbol: AztecCode,
  format: Format | 'terminal',
  options: RenderOptions,
): Promise<string[]> {
  const { dpi, inkSpread, foreground, background } = options;
  if (dpi === undefined && !inkSpread && foreground === undefined && background === undefined) return [];
  const name = format === 'terminal' ? 'the terminal' : format.toUpperCase();
  const hasLength = typeof (options.size ?? options.scale) === 'string';
  const notes: string[] = [];
  const statesDpi = format === 'png' || format === 'bmp' || (format === 'jpeg' && (await trySharp()) !== null);
  if (dpi !== undefined && !statesDpi && !(format === 'pdf' && !hasLength))
    notes.push(`--dpi is not stated in ${name}`);
  if (format === 'svg' || format === 'pdf') return notes;
  const colours = toImageData(symbol, { foreground, background, scale: 1 }).data;
  const isLost = (alpha: number): boolean => (format === 'terminal' ? alpha % 255 > 0 : alpha < 255);
  if (!['png', 'webp'].includes(format) && colours.some((value, i) => i % 4 === 3 && isLost(value)))
    notes.push(`${name} has no transparency, so --foreground and --background are drawn opaque`);
  const scale = options.scale ?? (format === 'terminal' && options.size === undefined ? 1 : undefined);
  const draw = (spread: number | undefined): Uint8Array => toPNG(symbol, { ...options, scale, inkSpread: spread });
  if (inkSpread && Buffer.compare(draw(inkSpread), draw(0)) === 0)
    notes.push('--ink-spread comes to less than a pixel, and is left out; use a larger --scale');
  return notes;
}

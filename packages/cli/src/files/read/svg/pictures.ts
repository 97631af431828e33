import { gunzipSync } from 'node:zlib';
import { describeValue } from '@aztec-code/core/internal';
import { causeOf, FileException, LimitException } from '../../../errors.js';
import type { SharpFactory } from '../../sharp.js';
import { fileTypeOf } from '../file-type.js';
import { Allowance, checkPixels, type Limits, MEGABYTE } from '../limits.js';
import { checkHeader, readRaster } from '../raster.js';

/** Makes the pictures in an SVG ready for librsvg, which draws only PNG, JPEG and SVG, and leaves out others in silence. */

const MAX_NESTING = 8;
const VALUE = /"[^"<]*"|'[^'<]*'/g;
const LINK =
  /<(?:\w+:)?(?:image|feImage)\s[^>]*?href\s*=\s*(?:"(?!\s*(?:data:|#|"))([^"]*)|'(?!\s*(?:data:|#|'))([^']*))/gi;

interface Context {
  sharp: SharpFactory;
  limits: Limits;
  warn(message: string): void;
}

function unescaped(text: string): string {
  return text
    .replace(/&#(x?)([\da-f]+);/gi, (_, hex, digits) => String.fromCharCode(Number.parseInt(digits, hex ? 16 : 10)))
    .replace(
      /&(lt|gt|quot|apos|amp);/g,
      (_, name) => ({ lt: '<', gt: '>', quot: '"', apos: "'" })[name as string] ?? '&',
    );
}

/** The file in an attribute's value, if that is a `data:` address. */
function fileIn(value: string, { maxMegabytes }: Limits): Buffer | undefined {
  const [start, isBase64] = /data:[^,]*?(;\s*base64\s*)?,/i.exec(unescaped(value.slice(0, 2000))) ?? [];
  if (!start) return undefined;
  const address = unescaped(value);
  const content = address
    .slice(address.indexOf(start) + start.length)
    .replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  const file = Buffer.from(content, isBase64 ? 'base64' : 'latin1');
  const isGzip = file[0] === 0x1f && file[1] === 0x8b;
  return isGzip ? gunzipSync(file, { maxOutputLength: Math.ceil(maxMegabytes * MEGABYTE) }) : file;
}

/** A picture as PNG or JPEG. librsvg decodes one whole, however small it is drawn, so its header is checked first. */
async function drawable(file: Buffer, { sharp, limits }: Context): Promise<[type: string, file: Buffer]> {
  const type = fileTypeOf(file);
  checkHeader(type, file, limits);
  if (type === 'PNG' || type === 'JPEG') {
    const { width, height } = await sharp(file, { failOn: 'none', limitInputPixels: false }).metadata();
    checkPixels(width, height, limits);
    return [type.toLowerCase(), file];
  }
  for await (const { image } of readRaster(type, file, new Allowance(limits), false)) {
    const raw = { width: image.width, height: image.height, channels: 4 } as const;
    return ['png', await sharp(image.data, { raw, limitInputPixels: false }).png({ compressionLevel: 1 }).toBuffer()];
  }
  throw new FileException('it is empty');
}

/** @param isPicture It stands where a picture does. Other `data:` addresses hold fonts, or the like. */
async function prepareValue(value: string, isPicture: boolean, context: Context, depth: number): Promise<string> {
  const file = fileIn(value.slice(1, -1), context.limits);
  if (!file?.length) return value;
  const isMarkup = /^\W{0,8}</.test(file.toString('latin1', 0, 200).trimStart());
  const [type, ready] = isMarkup
    ? ['svg+xml', await preparePictures(file, context, depth + 1)]
    : await drawable(file, context).catch((error) => {
        if (error instanceof LimitException) throw error;
        if (isPicture) context.warn(`a picture in it was not searched (${causeOf(error)})`);
        return [];
      });
  return ready && isPicture ? `"data:image/${type};base64,${ready.toString('base64')}"` : value;
}

/** The markup with each picture checked against the limits, and in a format that is drawn. */
export async function preparePictures(markup: Buffer, context: Context, depth = 0): Promise<Buffer> {
  if (depth > MAX_NESTING) throw new FileException(`the SVG has drawings nested more than ${MAX_NESTING} deep`);
  const text = markup.toString('latin1');
  const links = new Set([...text.matchAll(LINK)].map(([, a, b]) => String(Buffer.from(unescaped(a ?? b), 'latin1'))));
  for (const link of links)
    context.warn(`the linked picture ${describeValue(link)} was not loaded; read that file itself`);
  let [prepared, end] = ['', 0];
  for (const { 0: value, index } of text.matchAll(VALUE)) {
    if (!/data|&#/i.test(value)) continue;
    const isPicture = /<(?:\w+:)?(?:image|feImage)\s.*href\s*=\s*$/s.test(
      text.slice(text.lastIndexOf('<', index), index),
    );
    prepared += text.slice(end, index) + (await prepareValue(value, isPicture, context, depth));
    end = index + value.length;
  }
  return Buffer.from(prepared + text.slice(end), 'latin1');
}

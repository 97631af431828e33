import { describeValue } from '@aztec-code/core/internal';
import { bytesOfDataUrl, fromLatin1, hasKeyword, latin1 } from '../bytes.js';
import { causeOf, FileException, hasReason } from '../errors.js';
import { fileTypeOf } from '../file-type.js';
import { Allowance, checkPixels } from '../limits.js';
import { withEndMarker } from '../pictures/jpeg.js';
import { checkHeader, picturesOf } from '../pictures/pictures.js';
import type { Search } from '../search.js';

/** Makes the pictures in an SVG ready to be drawn. Renderers know only some types, and leave out others in silence. */

const MAX_NESTING = 8;
const VALUE = /"[^"<]*"|'[^'<]*'/g;
const LINK =
  /<(?:\w+:)?(?:image|feImage)\s[^>]*?href\s*=\s*(?:"(?!\s*(?:data:|#|"))([^"]*)|'(?!\s*(?:data:|#|'))([^']*))/gi;

/** What is not drawn, and may be a ticket. */
const UNDRAWN: [RegExp, string][] = [
  [/@media[^{]*\bprint\b|media\s*=\s*["']print/, 'what the SVG shows only in print'],
  [/<(?:\w+:)?script[\s>]/, "what the SVG's script draws"],
  [
    /<(?:\w+:)?foreignObject[\s>](?:(?!foreignObject>).){0,20000}?<(?:\w+:)?(?:img|svg|canvas)[\s>]/s,
    'a picture in HTML inside the SVG',
  ],
];

function unescaped(text: string): string {
  return text
    .replace(/&#(x?)([\da-f]+);/gi, (_, hex, digits) => String.fromCharCode(Number.parseInt(digits, hex ? 16 : 10)))
    .replace(
      /&(lt|gt|quot|apos|amp);/g,
      (_, name) => ({ lt: '<', gt: '>', quot: '"', apos: "'" })[name as string] ?? '&',
    );
}

async function gunzip(packed: Uint8Array, allowance: Allowance): Promise<Uint8Array> {
  const reader = new Blob([packed.slice()]).stream().pipeThrough(new DecompressionStream('gzip')).getReader();
  let content = '';
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    allowance.takeBytes(next.value.length);
    content += latin1(next.value);
  }
  return fromLatin1(content);
}

/** The file in an attribute's value, if that is a `data:` address. */
async function fileIn(value: string, { allowance }: Search): Promise<Uint8Array | undefined> {
  const address = unescaped(value);
  const file = bytesOfDataUrl(address.slice(Math.max(0, address.search(/data:/i))));
  return file?.[0] === 0x1f && file[1] === 0x8b ? gunzip(file, allowance) : file;
}

/** A picture as PNG or JPEG. A renderer decodes one whole, however small it is drawn, so its header is checked first. */
async function drawable(
  file: Uint8Array,
  { platform, allowance, warn }: Search,
): Promise<[type: string, file: Uint8Array]> {
  const type = fileTypeOf(file);
  checkHeader(type, file, allowance);
  if (type === 'PNG' || type === 'JPEG') {
    const { width, height } = await platform.sizeOf(file);
    checkPixels(width, height, allowance);
    const isCutOff = type === 'PNG' ? !hasKeyword(file, 'IEND') : withEndMarker(file) !== undefined;
    if (isCutOff) warn(`a ${type} picture in it is cut off`);
    return [type.toLowerCase(), file];
  }
  if (type !== 'PDF' && type !== 'ZIP' && type !== 'SVG')
    for await (const { image } of picturesOf(type, file, { platform, allowance: new Allowance(allowance) }, false))
      return ['png', await platform.toPng(image)];
  throw new FileException('it is no picture');
}

/** @param isPicture It stands where a picture does. Other `data:` addresses hold fonts, or the like. */
async function prepareValue(value: string, isPicture: boolean, search: Search, depth: number): Promise<string> {
  const file = await fileIn(value.slice(1, -1), search);
  if (!file?.length) return value;
  const isMarkup = /^\W{0,8}</.test(latin1(file, 0, 200).trimStart());
  const [type, ready] = isMarkup
    ? ['svg+xml', await preparePictures(file, search, depth + 1)]
    : await drawable(file, search).catch((error) => {
        if (hasReason(error, 'too-large')) throw error;
        if (isPicture) search.warn(`a picture in it was not searched (${causeOf(error)})`);
        return [];
      });
  return ready && isPicture ? `"data:image/${type};base64,${btoa(latin1(ready))}"` : value;
}

/** The markup with each picture checked against the limits, and in a format that is drawn. */
export async function preparePictures(markup: Uint8Array, search: Search, depth = 0): Promise<Uint8Array> {
  if (depth > MAX_NESTING)
    throw new FileException(`the SVG has drawings nested more than ${MAX_NESTING} deep`, { reason: 'too-large' });
  const text = latin1(markup);
  const links = new Set(
    [...text.matchAll(LINK)].map(([, a, b]) => new TextDecoder().decode(fromLatin1(unescaped(a ?? b)))),
  );
  for (const link of links)
    search.warn(`the linked picture ${describeValue(link)} was not loaded; read that file itself`);
  for (const [sign, what] of UNDRAWN)
    if (sign.test(text)) search.warn(`${what} was not searched; print it to PDF from a browser`);
  let [prepared, end] = ['', 0];
  for (const { 0: value, index } of text.matchAll(VALUE)) {
    if (!/data|&#/i.test(value)) continue;
    const isPicture = /<(?:\w+:)?(?:image|feImage)\s.*href\s*=\s*$/s.test(
      text.slice(text.lastIndexOf('<', index), index),
    );
    prepared += text.slice(end, index) + (await prepareValue(value, isPicture, search, depth));
    end = index + value.length;
  }
  return fromLatin1(prepared + text.slice(end));
}

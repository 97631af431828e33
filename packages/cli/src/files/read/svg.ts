import { isUtf8 } from 'node:buffer';
import type { RgbaImage } from '@aztec-code/aztec';
import { FileException } from '../../errors.js';
import { decodeTextFile } from '../../text/text-file.js';
import { dropCache, needSharp, type SharpFactory } from '../sharp.js';
import { type Findings, merged, placed, type ReadImage } from './findings.js';
import { checkPixels, type Limits } from './limits.js';
import { sharpToImage } from './with-sharp.js';

/** The longer side, in pixels, of a first rendering and of a second for a symbol that is small in the drawing. */
const SIDES = [1200, 6000];
const MAX_NESTING = 8;
const DECLARATION = /^\s*<\?xml.*?\?>/s;

/** The markup in UTF-8, which is all that sharp recognises. */
async function toUtf8(bytes: Buffer): Promise<Buffer> {
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)/.exec(bytes.toString('latin1', 0, 200))?.[1];
  const isWide = bytes.subarray(0, 8).includes(0);
  if (!isWide && isUtf8(bytes) && /^(?:utf-?8)?$/i.test(declared ?? '')) return bytes;
  const encoding = isWide
    ? undefined
    : isUtf8(bytes) && /^utf/i.test(declared ?? '')
      ? 'utf-8'
      : /^(?:utf.*)?$/i.test(declared ?? '')
        ? 'latin1'
        : declared;
  return Buffer.from((await decodeTextFile(bytes, encoding)).replace(DECLARATION, ''));
}

/** The files that the markup holds in `data:` addresses. */
function* embeddedIn(markup: Buffer): Generator<Buffer> {
  const unescaped = (text: string): string =>
    text
      .replace(/&#(x?)([\da-f]+);/gi, (_, hex, digits) => String.fromCharCode(Number.parseInt(digits, hex ? 16 : 10)))
      .replace(
        /&(lt|gt|quot|apos|amp);/g,
        (_, name) => ({ lt: '<', gt: '>', quot: '"', apos: "'" })[name as string] ?? '&',
      );
  for (const [, value] of markup.toString('latin1').matchAll(/("[^"<]*"|'[^'<]*')/g)) {
    const [start, isBase64] = /data:[^,]*?(;\s*base64\s*)?,/i.exec(unescaped(value.slice(0, 2000))) ?? [];
    if (!start) continue;
    const address = unescaped(value.slice(1, -1));
    const content = address
      .slice(address.indexOf(start) + start.length)
      .replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
    yield Buffer.from(content, isBase64 ? 'base64' : 'latin1');
  }
}

/** librsvg decodes a picture whole, however small it is drawn, so each is checked from its header first. */
async function checkPictures(sharp: SharpFactory, markup: Buffer, limits: Limits, depth = 0): Promise<void> {
  if (depth > MAX_NESTING) throw new FileException(`the SVG has drawings nested more than ${MAX_NESTING} deep`);
  for (const packed of embeddedIn(markup)) {
    const isGzip = packed[0] === 0x1f && packed[1] === 0x8b;
    const file = isGzip
      ? (await import('node:zlib')).gunzipSync(packed, { maxOutputLength: Math.ceil(limits.maxMegabytes * 2 ** 20) })
      : packed;
    if (/^\W{0,8}</.test(file.toString('latin1', 0, 200).trimStart()))
      await checkPictures(sharp, file, limits, depth + 1);
    else if (file.length > 0) {
      const header = await sharp(file, { failOn: 'none', limitInputPixels: false })
        .metadata()
        .catch(() => null);
      if (header) checkPixels(header.width, header.height, limits);
    }
  }
}

/**
 * Renders an SVG, ever larger, with its pixels per SVG pixel. librsvg resolves references only against the file's own
 * folder, and is given none, so nothing but `data:` addresses can load.
 */
export async function* renderSvg(bytes: Buffer, limits: Limits): AsyncGenerator<{ image: RgbaImage; scale: number }> {
  const sharp = await needSharp('reading SVG');
  const markup = await toUtf8(bytes);
  try {
    await checkPictures(sharp, markup, limits);
    for (const side of SIDES) {
      const picture = sharp(markup, { limitInputPixels: false });
      const { width } = await picture.metadata();
      const most = Math.max(1, Math.min(side, Math.floor(Math.sqrt(limits.maxMegapixels * 1e6))));
      const image = await sharpToImage(picture.resize(most, most, { fit: 'inside' }));
      yield { image, scale: image.width / width };
    }
  } finally {
    dropCache(sharp);
  }
}

export async function readSvg(bytes: Buffer, limits: Limits, read: ReadImage): Promise<Findings> {
  let findings: Findings = { symbols: [], unread: [] };
  for await (const { image, scale } of renderSvg(bytes, limits)) {
    findings = merged(findings, placed(read(image, 'drawing'), scale));
    if (findings.symbols.length > 0 && findings.unread.length === 0) break;
  }
  return findings;
}

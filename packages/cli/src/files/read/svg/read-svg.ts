import { isUtf8 } from 'node:buffer';
import type { RgbaImage } from '@aztec-code/aztec';
import { need } from '../../../errors.js';
import { markOf, wideEncoding } from '../../../text/encoding.js';
import { dropCache, needSharp } from '../../sharp.js';
import type { Detail } from '../drawing/detail.js';
import { DrawingSearch } from '../drawing/drawing-search.js';
import type { Findings, Search } from '../findings.js';
import type { Allowance } from '../limits.js';
import { sharpToImage } from '../with-sharp.js';
import { preparePictures } from './pictures.js';

/** The longer side of the first rendering, in pixels, and the most that sharp scales a drawing to. */
const [FIRST_SIDE, MAX_SIDE] = [1200, 32_000];
/** With crisp edges, shapes finer than a pixel run together into a plain blot, which would not look fine. */
const SMOOTH_EDGES = '* { shape-rendering: auto !important }';
const DECLARATION = /^\s*<\?xml.*?\?>/s;

interface Drawing {
  whole: Detail;
  render(detail: Detail): Promise<RgbaImage>;
}

/** The markup in UTF-8, which is all that sharp recognises. Its words do not matter, so a wrong guess does no harm. */
async function toUtf8(bytes: Buffer): Promise<Buffer> {
  const declared = /^\W*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)/.exec(bytes.toString('latin1', 0, 200))?.[1];
  const wide = bytes.subarray(0, 8).includes(0) ? (markOf(bytes)?.encoding ?? wideEncoding(bytes)) : undefined;
  if (!wide && isUtf8(bytes) && /^(?:utf-?8)?$/i.test(declared ?? '')) return bytes;
  const { default: iconv } = await need('reading SVG', 'iconv-lite', import('iconv-lite'));
  const legacy = declared && !/^utf/i.test(declared) && iconv.encodingExists(declared) ? declared : 'latin1';
  const encoding = wide ?? (isUtf8(bytes) ? 'utf-8' : legacy);
  return Buffer.from(iconv.decode(bytes, encoding as 'utf-8').replace(DECLARATION, ''));
}

/**
 * Runs `job` on an SVG, whose units are its own pixels. librsvg resolves references only against the file's own folder,
 * and is given none, so nothing but `data:` addresses can load.
 */
async function withSvg<T>(
  bytes: Buffer,
  { allowance: limits, warn }: Pick<Search, 'allowance' | 'warn'>,
  stylesheet: string | undefined,
  job: (drawing: Drawing) => Promise<T>,
): Promise<T> {
  const sharp = await needSharp('reading SVG');
  try {
    const markup = await preparePictures(await toUtf8(bytes), { sharp, limits, warn });
    // Without `unlimited`, libxml2 refuses a picture of over 7 MB. It bounds what entities expand to either way.
    const picture = sharp(markup, { limitInputPixels: false, unlimited: true, svg: { stylesheet } });
    const { width, height } = await picture.metadata();
    const side = Math.max(1, Math.min(FIRST_SIDE, Math.floor(Math.sqrt(limits.maxMegapixels * 1e6))));
    const render = ({ left, top, right, bottom, scale }: Detail): Promise<RgbaImage> => {
      const pixels = (units: number): number => Math.max(1, Math.round(units * scale));
      const [across, down] = [pixels(right - left), pixels(bottom - top)];
      const [x, y] = [
        Math.min(Math.round(left * scale), pixels(width) - across),
        Math.min(Math.round(top * scale), pixels(height) - down),
      ];
      const scaled = picture.clone().resize(pixels(width), pixels(height), { fit: 'fill' });
      return sharpToImage(scaled.extract({ left: x, top: y, width: across, height: down }));
    };
    return await job({
      whole: { left: 0, top: 0, right: width, bottom: height, scale: side / Math.max(width, height) },
      render,
    });
  } finally {
    dropCache(sharp);
  }
}

export function renderSvg(bytes: Buffer, allowance: Allowance): Promise<RgbaImage> {
  return withSvg(bytes, { allowance, warn() {} }, undefined, ({ whole, render }) => render(whole));
}

export function readSvg(bytes: Buffer, search: Search): Promise<Findings> {
  return withSvg(bytes, search, SMOOTH_EDGES, async ({ whole, render }) => {
    const maxScale = MAX_SIDE / Math.max(whole.right, whole.bottom);
    const drawing = new DrawingSearch(whole, search, { maxScale, details: [], explained: [] });
    for (const detail of drawing.wanted()) drawing.look(detail, await render(detail));
    return drawing.findings;
  });
}

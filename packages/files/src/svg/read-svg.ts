import type { RgbaImage } from '@aztec-code/aztec';
import { charsetForName, decodeText } from '@aztec-code/core';
import type { Detail } from '../drawing/detail.js';
import { DrawingSearch } from '../drawing/drawing-search.js';
import type { Findings } from '../findings.js';
import type { Drawing } from '../platform.js';
import type { Search } from '../search.js';
import { markedEncoding, wideEncoding } from '../unicode.js';
import { preparePictures } from './pictures.js';

/** The longer side of the first rendering, in pixels, and the most that sharp scales a drawing to. */
const [FIRST_SIDE, MAX_SIDE] = [1200, 32_000];
/** With crisp edges, shapes finer than a pixel run together into a plain blot, which would not look fine. */
const SMOOTH_EDGES = '* { shape-rendering: auto !important }';
const DECLARATION = /^\s*<\?xml.*?\?>/s;

/** The markup in UTF-8, which is all that sharp recognises. Its words do not matter, so a bad byte does no harm. */
function toUtf8(bytes: Uint8Array): Uint8Array {
  const encoding = markedEncoding(bytes) ?? wideEncoding(bytes) ?? 'utf-8';
  const text = encoding === 'utf-8' ? new TextDecoder().decode(bytes) : decodeText(bytes, charsetForName(encoding));
  return new TextEncoder().encode(text.replace(DECLARATION, '').trimStart());
}

/** Runs `job` on an SVG, and on the part of it that is rendered first. */
async function withSvg<T>(
  bytes: Uint8Array,
  search: Search,
  stylesheet: string | undefined,
  job: (drawing: Drawing, whole: Detail) => Promise<T>,
): Promise<T> {
  const drawing = await search.platform.openSvg(await preparePictures(toUtf8(bytes), search), stylesheet);
  try {
    const { width, height } = drawing;
    const side = Math.max(1, Math.min(FIRST_SIDE, Math.floor(Math.sqrt(search.allowance.maxMegapixels * 1e6))));
    return await job(drawing, { left: 0, top: 0, right: width, bottom: height, scale: side / Math.max(width, height) });
  } finally {
    drawing.close();
  }
}

export function renderSvg(bytes: Uint8Array, search: Search): Promise<RgbaImage> {
  return withSvg(bytes, search, undefined, (drawing, whole) => drawing.render(whole));
}

export function readSvg(bytes: Uint8Array, search: Search): Promise<Findings> {
  return withSvg(bytes, search, SMOOTH_EDGES, async (drawing, whole) => {
    const maxScale = MAX_SIDE / Math.max(whole.right, whole.bottom);
    const parts = new DrawingSearch(whole, search, { maxScale, details: [], explained: [] });
    for (const detail of parts.wanted()) {
      parts.look(detail, await drawing.render(detail));
      await search.pause();
    }
    return parts.findings;
  });
}

import type { Decoded, RgbaImage } from '@aztec-code/aztec';
import { checkPages, type Limits } from '../limits.js';
import { placed, type ReadImage } from '../placed.js';
import { areaOf, findDetails } from './details.js';
import { type Detail, type PdfPage, pdfPages } from './document.js';
import { listMarks } from './marks.js';

/** 144 dpi, at which the usual half-millimetre module is 3 pixels. */
const BASE_SCALE = 2;
/** A poster is rendered at less, and a label at more. */
const MAX_BASE_PIXELS = 16e6;
const MIN_BASE_PIXELS = 0.5e6;
/** The most that one page's details may add up to, and the most of them. */
const MAX_DETAIL_PIXELS = 120e6;
const MAX_DETAILS = 1000;

function within(detail: Detail, pixels: number): Detail {
  return { ...detail, scale: Math.min(detail.scale, Math.sqrt(pixels / areaOf(detail))) };
}

function wholePage({ width, height }: PdfPage, { maxMegapixels }: Limits): Detail {
  const scale = Math.max(BASE_SCALE, Math.sqrt(MIN_BASE_PIXELS / (width * height)));
  return within(
    { left: 0, top: 0, right: width, bottom: height, scale },
    Math.min(MAX_BASE_PIXELS, maxMegapixels * 1e6),
  );
}

function discOf({ corners: [a, , c] }: Decoded): { x: number; y: number; radius: number } {
  return { x: (a.x + c.x) / 2, y: (a.y + c.y) / 2, radius: Math.hypot(a.x - c.x, a.y - c.y) / Math.SQRT2 / 2 };
}

function isSame(a: Decoded, b: Decoded): boolean {
  const [first, second] = [discOf(a), discOf(b)];
  return Math.hypot(first.x - second.x, first.y - second.y) < Math.min(first.radius, second.radius);
}

/** Whether the detail has little room for anything but this symbol. */
function fills(symbol: Decoded, detail: Detail): boolean {
  const { x, y, radius } = discOf(symbol);
  return Math.max(x - detail.left, detail.right - x, y - detail.top, detail.bottom - y) < 1.5 * radius;
}

function readPage(page: PdfPage, limits: Limits, read: ReadImage): Decoded[] {
  const look = (detail: Detail): Decoded[] =>
    read(page.render(detail)).map((symbol) => placed(symbol, detail.scale, detail.left, detail.top));
  const whole = wholePage(page, limits);
  const symbols = look(whole);
  let pixelsLeft = MAX_DETAIL_PIXELS;
  for (const wanted of findDetails(listMarks(page), whole).slice(0, MAX_DETAILS)) {
    if (symbols.some((symbol) => fills(symbol, wanted))) continue;
    const detail = within(wanted, Math.min(pixelsLeft / 2, limits.maxMegapixels * 1e6));
    if (detail.scale <= whole.scale) continue;
    pixelsLeft -= areaOf(detail) * detail.scale ** 2;
    symbols.push(...look(detail).filter((found) => !symbols.some((known) => isSame(known, found))));
  }
  return symbols;
}

/** The symbols on every page, with their corners in points. */
export async function readPdf(
  bytes: Buffer,
  password: string | undefined,
  limits: Limits,
  read: ReadImage,
): Promise<(Decoded & { page: number })[]> {
  const symbols: (Decoded & { page: number })[] = [];
  let number = 0;
  for await (const page of pdfPages(bytes, password, (count) => checkPages(count, limits))) {
    number++;
    for (const symbol of readPage(page, limits, read)) symbols.push({ ...symbol, page: number });
  }
  return symbols;
}

export async function renderFirstPage(bytes: Buffer, password: string | undefined, limits: Limits): Promise<RgbaImage> {
  const pages = pdfPages(bytes, password, () => {});
  try {
    const page = (await pages.next()).value as PdfPage;
    return page.render(wholePage(page, limits));
  } finally {
    await pages.return(undefined);
  }
}

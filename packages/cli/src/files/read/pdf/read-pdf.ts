import type { Decoded, RgbaImage } from '@aztec-code/aztec';
import { discOf, type Findings, joined, merged, onPage, placed, type ReadImage } from '../findings.js';
import { checkPages, checkPixels, type Limits } from '../limits.js';
import { areaOf, findDetails } from './details.js';
import { imageSizes, userUnits } from './dictionaries.js';
import { type Detail, type PdfDocument, type PdfPage, withPdf } from './document.js';
import { listMarks, type Mark } from './marks.js';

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

function wholePage({ width, height }: PdfPage, { maxMegapixels }: Limits, unit = 1): Detail {
  const scale = Math.max(BASE_SCALE * unit, Math.sqrt(MIN_BASE_PIXELS / (width * height)));
  return within(
    { left: 0, top: 0, right: width, bottom: height, scale },
    Math.min(MAX_BASE_PIXELS, maxMegapixels * 1e6),
  );
}

/** Whether the detail has little room for anything but this symbol. */
function fills(symbol: Decoded, detail: Detail): boolean {
  const { x, y, radius } = discOf(symbol);
  return Math.max(x - detail.left, detail.right - x, y - detail.top, detail.bottom - y) < 1.5 * radius;
}

/** What a page draws, with its annotations and fields. A picture over the limit is refused before PDFium decodes it. */
function marksOf(document: PdfDocument, index: number, page: PdfPage, limits: Limits): Mark[] {
  const own = listMarks(page);
  const annotations = own.filter(({ kind }) => kind === 'annotation');
  const flat =
    annotations.length > 0 &&
    document.withFlatPage(index, (copy) =>
      copy.width === page.width && copy.height === page.height ? listMarks(copy) : undefined,
    );
  const marks = flat ? [...flat, ...annotations] : own;
  for (const { size } of marks) if (size) checkPixels(size[0], size[1], limits);
  return marks;
}

function readPage(page: PdfPage, marks: Mark[], limits: Limits, read: ReadImage): Findings {
  const look = (detail: Detail): Findings =>
    placed(read(page.render(detail), 'drawing'), detail.scale, detail.left, detail.top);
  const whole = wholePage(page, limits);
  let findings = look(whole);
  let pixelsLeft = MAX_DETAIL_PIXELS;
  for (const wanted of findDetails(marks, whole).slice(0, MAX_DETAILS)) {
    if (findings.symbols.some((symbol) => fills(symbol, wanted))) continue;
    const detail = within(wanted, Math.min(pixelsLeft / 2, limits.maxMegapixels * 1e6));
    if (detail.scale <= whole.scale) continue;
    pixelsLeft -= areaOf(detail) * detail.scale ** 2;
    findings = merged(findings, look(detail));
  }
  return findings;
}

function checkImages(bytes: Buffer, limits: Limits): void {
  for (const [width, height] of imageSizes(bytes)) checkPixels(width, height, limits);
}

/** What is on every page, with its corners in points. */
export function readPdf(
  bytes: Buffer,
  password: string | undefined,
  limits: Limits,
  read: ReadImage,
): Promise<Findings> {
  checkImages(bytes, limits);
  return withPdf(bytes, password, (document) => {
    checkPages(document.pageCount, limits);
    const pages = Array.from({ length: document.pageCount }, (_, index) =>
      document.withPage(index, (page) => readPage(page, marksOf(document, index, page, limits), limits, read)),
    );
    const units = pages.some(({ symbols, unread }) => symbols.length + unread.length > 0) ? userUnits(document) : [];
    return joined(pages.map((findings, index) => onPage(placed(findings, 1 / (units[index] ?? 1)), index + 1)));
  });
}

export function renderFirstPage(bytes: Buffer, password: string | undefined, limits: Limits): Promise<RgbaImage> {
  checkImages(bytes, limits);
  return withPdf(bytes, password, (document) =>
    document.withPage(0, (page) => {
      marksOf(document, 0, page, limits);
      return page.render(wholePage(page, limits, userUnits(document)[0]));
    }),
  );
}

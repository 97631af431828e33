import type { RgbaImage } from '@aztec-code/aztec';
import { type Detail, within } from '../drawing/detail.js';
import { DrawingSearch } from '../drawing/drawing-search.js';
import { need } from '../errors.js';
import { type Findings, joined, onPage, placed } from '../findings.js';
import { checkPixels, type Limits } from '../limits.js';
import type { ScanInner, Search } from '../search.js';
import { findDetails, MAX_SCALE } from './details.js';
import { hasEmbeddedFiles, hasPatterns, imageSizes, userUnits } from './dictionaries.js';
import { type PdfDocument, type PdfPage, withPdf } from './document.js';
import { listMarks, type Mark } from './marks.js';

/** 144 dpi, at which the usual half-millimetre module is 3 pixels. */
const BASE_SCALE = 2;
/** A poster is rendered at less, and a label at more. */
const MAX_BASE_PIXELS = 16e6;
const MIN_BASE_PIXELS = 0.5e6;

function wholePage({ width, height }: PdfPage, { maxMegapixels }: Limits, unit = 1): Detail {
  const scale = Math.max(BASE_SCALE * unit, Math.sqrt(MIN_BASE_PIXELS / (width * height)));
  return within(
    { left: 0, top: 0, right: width, bottom: height, scale },
    Math.min(MAX_BASE_PIXELS, maxMegapixels * 1e6),
  );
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

/** The marks say what to render again. In a page that may have patterns, so do the pixels that no text or image explains. */
function readPage(page: PdfPage, marks: Mark[], mayHavePatterns: boolean, search: Search): Findings {
  const whole = wholePage(page, search.allowance);
  const drawing = new DrawingSearch(whole, search, {
    maxScale: MAX_SCALE,
    details: findDetails(marks, whole),
    explained: mayHavePatterns ? marks.filter(({ kind }) => kind === 'text' || kind === 'image') : 'all',
  });
  for (const detail of drawing.wanted()) drawing.look(detail, page.render(detail));
  return drawing.findings;
}

function checkImages(bytes: Uint8Array, limits: Limits): void {
  for (const [width, height] of imageSizes(bytes)) checkPixels(width, height, limits);
}

async function readPages(document: PdfDocument, search: Search): Promise<Findings> {
  const mayHavePatterns = hasPatterns(document.bytes);
  const pages: Findings[] = [];
  for (let index = 0; index < document.pageCount; index++) {
    await search.pause();
    pages.push(
      document.withPage(index, (page) =>
        readPage(page, marksOf(document, index, page, search.allowance), mayHavePatterns, search),
      ),
    );
  }
  const units = pages.some(({ symbols, unread, doubts }) => symbols.length + unread.length + doubts.length > 0)
    ? userUnits(document)
    : [];
  return joined(pages.map((findings, index) => onPage(placed(findings, 1 / (units[index] ?? 1)), index + 1)));
}

async function readAttachments(document: PdfDocument, search: Search, inner: ScanInner): Promise<Findings[]> {
  if (!hasEmbeddedFiles(document)) return [];
  const { attachmentsOf } = await need("reading a PDF's attachments", '@cantoo/pdf-lib', import('./attachments.js'));
  const all: Findings[] = [];
  for (const [name, bytes] of attachmentsOf(document.plainCopy(), search)) all.push(await inner(name, bytes));
  return all;
}

/** What is on every page, with its corners in points, and then what is attached. */
export async function readPdf(bytes: Uint8Array, search: Search, inner: ScanInner): Promise<Findings> {
  checkImages(bytes, search.allowance);
  return withPdf(bytes, search, async (document) => {
    search.allowance.takePages(document.pageCount);
    // These come first, so that one past a limit is refused before any page is rendered.
    const attached = await readAttachments(document, search, inner);
    return joined([await readPages(document, search), ...attached]);
  });
}

export function renderFirstPage(bytes: Uint8Array, search: Search): Promise<RgbaImage> {
  const limits = search.allowance;
  checkImages(bytes, limits);
  return withPdf(bytes, search, (document) =>
    document.withPage(0, (page) => {
      marksOf(document, 0, page, limits);
      return page.render(wholePage(page, limits, userUnits(document)[0]));
    }),
  );
}

import type { Decoded, RgbaImage } from '@aztec-code/aztec';
import { type Detail, within } from '../drawing/detail.js';
import { DrawingSearch } from '../drawing/drawing-search.js';
import { need } from '../errors.js';
import { type Findings, isSamePlace, isSameSymbol, joined, merged, onPage, placed } from '../findings.js';
import { checkPixels, type Limits, MEGABYTE } from '../limits.js';
import type { ScanInner, Search } from '../search.js';
import { findDetails, MAX_SCALE } from './details.js';
import { hasEmbeddedFiles, hasPatterns, imageSizes, layersOf, userUnits } from './dictionaries.js';
import { type PdfDocument, withPdf } from './document.js';
import { listMarks, type Mark } from './marks.js';
import type { PdfPage } from './page.js';
import { damagedStreams } from './streams.js';

/** 144 dpi, at which the usual half-millimetre module is 3 pixels. */
const BASE_SCALE = 2;
/** A poster is rendered at less, and a label at more. */
const MAX_BASE_PIXELS = 16e6;
const MIN_BASE_PIXELS = 0.5e6;
/** An annotation with a side of fewer points is a tick box or a line of text, and holds no ticket. */
const MIN_TICKET_POINTS = 28;
/** PDFium's FORMTYPE_XFA_FULL. */
const DYNAMIC_XFA = 2;

function wholePage({ width, height }: PdfPage, { maxMegapixels }: Limits, unit = 1): Detail {
  const scale = Math.max(BASE_SCALE * unit, Math.sqrt(MIN_BASE_PIXELS / (width * height)));
  return within(
    { left: 0, top: 0, right: width, bottom: height, scale },
    Math.min(MAX_BASE_PIXELS, maxMegapixels * 1e6),
  );
}

/** What a page draws, with its annotations and fields. What no rendering will show gets a warning. */
function marksOf(document: PdfDocument, index: number, page: PdfPage, { allowance, warn }: Search): Mark[] {
  const own = listMarks(page, allowance);
  const annotations = own.marks.filter(({ kind }) => kind === 'annotation');
  const flat =
    annotations.length > 0 &&
    document.withFlatPage(index, (copy) =>
      copy.width === page.width && copy.height === page.height ? listMarks(copy, allowance) : undefined,
    );
  const marks = flat ? [...flat.marks, ...annotations] : own.marks;
  const isLarge = ({ left, top, right, bottom }: Mark): boolean =>
    Math.min(right - left, bottom - top) >= MIN_TICKET_POINTS;
  const where = `on page ${index + 1}`;
  if (marks.some(({ unseen }) => unseen === 'damaged')) warn(`a picture ${where} is damaged, and was not searched`);
  if (marks.some((mark) => mark.unseen === 'hidden' && isLarge(mark)))
    warn(`a field or annotation ${where} is hidden, and was not searched`);
  if (!(flat || own).isWhole) warn(`there are too many shapes ${where}, so the smallest were not searched`);
  return marks;
}

/** The marks say what to render again. In a page that may have patterns, so do the pixels that no text or image explains. */
function readPage(page: PdfPage, marks: Mark[], mayHavePatterns: boolean, search: Search): Findings {
  const whole = wholePage(page, search.allowance);
  const drawing = new DrawingSearch(whole, search, {
    maxScale: MAX_SCALE,
    ...findDetails(marks, whole),
    explained: mayHavePatterns ? marks.filter(({ kind }) => kind === 'text' || kind === 'image') : 'all',
  });
  for (const detail of drawing.wanted()) drawing.look(detail, page.render(detail));
  return drawing.findings;
}

/** What is printed may be another symbol in the place of the one on screen. */
function isSameTicket(a: Decoded, b: Decoded): boolean {
  return isSamePlace(a, b) && isSameSymbol(a, b);
}

function checkImages(bytes: Uint8Array, limits: Limits): void {
  for (const [width, height] of imageSizes(bytes)) checkPixels(width, height, limits);
}

/** Warns of what the file holds beside its pages, and of what they will lack. */
async function checkWhole(document: PdfDocument, hasHiddenLayer: boolean, { allowance, warn }: Search): Promise<void> {
  if (document.pdfium.FPDF_GetFormType(document.handle) === DYNAMIC_XFA)
    warn('the PDF is an XFA form, which was not searched; open it in Adobe Reader, and print it to a new PDF');
  if (hasHiddenLayer) warn('a layer of the PDF is hidden both on screen and in print, and was not searched');
  const [damaged] = await damagedStreams(document, allowance.maxMegabytes * MEGABYTE);
  if (damaged !== undefined)
    warn(`a part of the PDF (object ${damaged}) is cut off or damaged, and was not searched whole`);
}

/** A page is searched as a screen shows it, and again as it is printed if that differs. */
async function readPages(document: PdfDocument, search: Search): Promise<Findings> {
  const mayHavePatterns = hasPatterns(document.bytes);
  const layers = layersOf(document);
  await checkWhole(document, layers.hasHidden, search);
  const pages: Findings[] = [];
  for (let index = 0; index < document.pageCount; index++) {
    await search.pause();
    const findings = document.withPage(index, (page) => {
      const marks = marksOf(document, index, page, search);
      const onScreen = readPage(page, marks, mayHavePatterns, search);
      if (!page.switchToPrint() && !layers.differInPrint) return onScreen;
      return merged(onScreen, readPage(page, marks, mayHavePatterns, search), isSameTicket);
    });
    pages.push(findings);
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
      marksOf(document, 0, page, search);
      return page.render(wholePage(page, limits, userUnits(document)[0]));
    }),
  );
}

import type { Box } from '../drawing/detail.js';
import { checkPixels, type Limits } from '../limits.js';
import { allocate, heapOf } from './memory.js';
import { ANNOTATION, type PdfPage } from './page.js';

/** Something drawn on a page: one closed shape of a path, a run of text, an image or an annotation. */
export interface Mark extends Box {
  kind: 'shape' | 'text' | 'image' | 'annotation';
  /** An image's number of pixels. */
  pixels?: number;
  /** Why no rendering shows it, if none does. */
  unseen?: 'damaged' | 'hidden';
}

/** PDF's [a b c d e f]. */
type Matrix = readonly number[];

/** Constants of PDFium's fpdf_edit.h. */
const TEXT = 1;
const PATH = 2;
const IMAGE = 3;
const FORM = 5;
const MOVE_TO = 2;
/** The size of FPDF_IMAGEOBJ_METADATA, which is the most that a call returns, and the place of one of its fields. */
const OUT_BYTES = 28;
const BITS_PER_PIXEL_AT = 16;

/** A map or a drawing can have millions of shapes; a page of the largest symbols has fewer than this. */
const MAX_STEPS = 2_000_000;
const MAX_DEPTH = 32;

function multiply([a, b, c, d, e, f]: Matrix, [g, h, i, j, k, l]: Matrix): Matrix {
  return [a * g + b * i, a * h + b * j, c * g + d * i, c * h + d * j, e * g + f * i + k, e * h + f * j + l];
}

function boxOf([a, b, c, d, e, f]: Matrix, x0: number, y0: number, x1: number, y1: number): Box {
  const xs = [a * x0 + c * y0, a * x0 + c * y1, a * x1 + c * y0, a * x1 + c * y1];
  const ys = [b * x0 + d * y0, b * x0 + d * y1, b * x1 + d * y0, b * x1 + d * y1];
  return {
    left: Math.min(...xs) + e,
    top: Math.min(...ys) + f,
    right: Math.max(...xs) + e,
    bottom: Math.max(...ys) + f,
  };
}

class MarkLister {
  readonly marks: Mark[] = [];
  steps = 0;

  /** @param out Room for PDFium to return numbers in. */
  constructor(
    private readonly page: PdfPage,
    private readonly out: number,
    private readonly limits: Limits,
  ) {}

  listPage(): void {
    const { pdfium, handle } = this.page;
    const toDisplay = this.displayMatrix();
    for (let i = 0, count = pdfium.FPDFPage_CountObjects(handle); i < count; i++)
      this.list(pdfium.FPDFPage_GetObject(handle, i), toDisplay, 0);
    this.page.mapAnnotations((annotation) => {
      if (!pdfium.FPDFAnnot_GetRect(annotation, this.out)) return;
      const [left, top, right, bottom] = this.floats(4);
      const flags = pdfium.FPDFAnnot_GetFlags(annotation);
      const showsNowhere = flags & ANNOTATION.hidden || (flags & ANNOTATION.noView && !(flags & ANNOTATION.print));
      const unseen = showsNowhere && pdfium.FPDFAnnot_HasKey(annotation, 'AP') ? 'hidden' : undefined;
      this.marks.push({ kind: 'annotation', unseen, ...boxOf(toDisplay, left, top, right, bottom) });
    });
  }

  /** PDFium draws nothing for an image that it cannot decode, and states no depth for it. */
  private canDecode(image: number): boolean {
    const { pdfium, handle } = this.page;
    pdfium.FPDFImageObj_GetImageMetadata(image, handle, this.out);
    return new Uint32Array(heapOf(pdfium).buffer, this.out + BITS_PER_PIXEL_AT, 1)[0] > 0;
  }

  private floats(count: number): number[] {
    return [...new Float32Array(heapOf(this.page.pdfium).buffer, this.out, count)];
  }

  private integers(): number[] {
    return [...new Int32Array(heapOf(this.page.pdfium).buffer, this.out, 2)];
  }

  /** From the page's own coordinates to the displayed ones, with its crop and rotation. PDFium rounds, so ask at a large scale. */
  private displayMatrix(): Matrix {
    const { pdfium, handle, width, height } = this.page;
    const zoom = 1000;
    const [origin, across, up] = [
      [0, 0],
      [zoom, 0],
      [0, zoom],
    ].map(([x, y]) => {
      pdfium.FPDF_PageToDevice(
        handle,
        0,
        0,
        Math.round(width * zoom),
        Math.round(height * zoom),
        0,
        x,
        y,
        this.out,
        this.out + 4,
      );
      return this.integers().map((value) => value / zoom);
    });
    return [...[across, up].flatMap((end) => end.map((value, axis) => (value - origin[axis]) / zoom)), ...origin];
  }

  private list(object: number, parent: Matrix, depth: number): void {
    const { pdfium } = this.page;
    const { out } = this;
    if (this.steps++ > MAX_STEPS || depth > MAX_DEPTH) return;
    const type = pdfium.FPDFPageObj_GetType(object);
    if ((type === PATH || type === FORM) && pdfium.FPDFPageObj_GetMatrix(object, out)) {
      const matrix = multiply(this.floats(6), parent);
      if (type === PATH) this.listShapes(object, matrix);
      else
        for (let i = 0, count = pdfium.FPDFFormObj_CountObjects(object); i < count; i++)
          this.list(pdfium.FPDFFormObj_GetObject(object, i), matrix, depth + 1);
    } else if (
      (type === TEXT || type === IMAGE) &&
      pdfium.FPDFPageObj_GetBounds(object, out, out + 4, out + 8, out + 12)
    ) {
      const [left, bottom, right, top] = this.floats(4);
      const box = boxOf(parent, left, bottom, right, top);
      if (type === TEXT) this.marks.push({ kind: 'text', ...box });
      else if (pdfium.FPDFImageObj_GetImagePixelSize(object, out, out + 4)) {
        const [width, height] = this.integers();
        checkPixels(width, height, this.limits);
        const unseen = this.canDecode(object) ? undefined : 'damaged';
        this.marks.push({ kind: 'image', unseen, pixels: width * height, ...box });
      }
    }
  }

  private listShapes(path: number, matrix: Matrix): void {
    const { pdfium } = this.page;
    let bounds: [number, number, number, number] | undefined;
    const close = (): void => {
      if (bounds) this.marks.push({ kind: 'shape', ...boxOf(matrix, ...bounds) });
      bounds = undefined;
    };
    for (let i = 0, count = pdfium.FPDFPath_CountSegments(path); i < count && this.steps++ < MAX_STEPS; i++) {
      const segment = pdfium.FPDFPath_GetPathSegment(path, i);
      if (pdfium.FPDFPathSegment_GetType(segment) === MOVE_TO) close();
      pdfium.FPDFPathSegment_GetPoint(segment, this.out, this.out + 4);
      const [x, y] = this.floats(2);
      bounds = bounds
        ? [Math.min(bounds[0], x), Math.min(bounds[1], y), Math.max(bounds[2], x), Math.max(bounds[3], y)]
        : [x, y, x, y];
    }
    close();
  }
}

/** Where things are drawn on a page. An image over the limit is refused before PDFium decodes it. */
export function listMarks(page: PdfPage, limits: Limits): { marks: Mark[]; isWhole: boolean } {
  const out = allocate(page.pdfium, OUT_BYTES);
  try {
    const lister = new MarkLister(page, out, limits);
    lister.listPage();
    return { marks: lister.marks, isWhole: lister.steps < MAX_STEPS };
  } finally {
    page.pdfium.pdfium.wasmExports.free(out);
  }
}

import type { RgbaImage } from '@aztec-code/aztec';
import type { Detail } from '../drawing/detail.js';
import { allocate, heapOf, type Pdfium } from './memory.js';

/** Constants of PDFium's fpdfview.h. */
const BITMAP_BGRA = 4;
const RENDER_ANNOTATIONS = 0x01;
const RENDER_AS_RGBA = 0x10;
const RENDER_AS_PRINTED = 0x800;
/** The flags of an annotation (ISO 32000-1, table 165). */
export const ANNOTATION = { hidden: 2, print: 4, noView: 32 };

export class PdfPage {
  readonly width: number;
  readonly height: number;
  private isAsPrinted = false;

  constructor(
    readonly pdfium: Pdfium,
    readonly handle: number,
    /** The form environment, without which PDFium draws no fields, or 0. */
    private readonly form = 0,
  ) {
    this.width = pdfium.FPDF_GetPageWidthF(handle);
    this.height = pdfium.FPDF_GetPageHeightF(handle);
  }

  render({ left, top, right, bottom, scale }: Detail): RgbaImage {
    const { pdfium } = this;
    const width = Math.max(1, Math.ceil((right - left) * scale));
    const height = Math.max(1, Math.ceil((bottom - top) * scale));
    const pixels = allocate(pdfium, 4 * width * height);
    const bitmap = pdfium.FPDFBitmap_CreateEx(width, height, BITMAP_BGRA, pixels, 4 * width);
    try {
      heapOf(pdfium).fill(0xff, pixels, pixels + 4 * width * height);
      const flags = RENDER_ANNOTATIONS | RENDER_AS_RGBA | (this.isAsPrinted ? RENDER_AS_PRINTED : 0);
      const [x, y, across, down] = [-left, -top, this.width, this.height].map((points) => Math.round(points * scale));
      pdfium.FPDF_RenderPageBitmap(bitmap, this.handle, x, y, across, down, 0, flags);
      if (this.form) pdfium.FPDF_FFLDraw(this.form, bitmap, this.handle, x, y, across, down, 0, flags);
      return {
        data: new Uint8ClampedArray(heapOf(pdfium).subarray(pixels, pixels + 4 * width * height)),
        width,
        height,
      };
    } finally {
      pdfium.FPDFBitmap_Destroy(bitmap);
      pdfium.pdfium.wasmExports.free(pixels);
    }
  }

  /** Calls `visit` with the handle of each annotation and form field, which is valid until that returns. */
  mapAnnotations<T>(visit: (annotation: number) => T): T[] {
    const { pdfium, handle } = this;
    return Array.from({ length: pdfium.FPDFPage_GetAnnotCount(handle) }, (_, i) => {
      const annotation = pdfium.FPDFPage_GetAnnot(handle, i);
      const result = visit(annotation);
      pdfium.FPDFPage_CloseAnnot(annotation);
      return result;
    });
  }

  /**
   * From now on, the page is rendered as a printer would show it. Returns whether that changes any annotation. PDFium
   * switches layers for print, but draws annotations as on a screen, so their flags are changed to match.
   */
  switchToPrint(): boolean {
    const { pdfium } = this;
    this.isAsPrinted = true;
    return this.mapAnnotations((annotation) => {
      const flags = pdfium.FPDFAnnot_GetFlags(annotation);
      const [isOnScreen, isInPrint] = [!(flags & ANNOTATION.noView), Boolean(flags & ANNOTATION.print)];
      const isDrawn = pdfium.FPDFAnnot_HasKey(annotation, 'AP') || !isOnScreen;
      if (flags & ANNOTATION.hidden || isOnScreen === isInPrint || !isDrawn) return false;
      return pdfium.FPDFAnnot_SetFlags(annotation, flags ^ ANNOTATION.noView);
    }).includes(true);
  }
}

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { RgbaImage } from '@aztec-code/aztec';
import type { WrappedPdfiumModule } from '@embedpdf/pdfium';
import { FileException } from '../../errors.js';

export type Pdfium = WrappedPdfiumModule;

/** A rectangle on a page as displayed, in points from its top left. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** A part of a page, and the pixels per point to render it at. */
export interface Detail extends Box {
  scale: number;
}

/** Constants of PDFium's fpdfview.h. */
const ERROR_PASSWORD = 4;
const ERROR_SECURITY = 5;
const BITMAP_BGRA = 4;
const RENDER_ANNOTATIONS = 0x01;
const RENDER_AS_RGBA = 0x10;

let loading: Promise<Pdfium> | undefined;

/** PDFium runs as WebAssembly with no file system and no network, so a PDF can fetch nothing. */
async function loadPdfium(): Promise<Pdfium> {
  const { init } = await import('@embedpdf/pdfium');
  const wasmBinary = readFileSync(createRequire(import.meta.url).resolve('@embedpdf/pdfium/pdfium.wasm'));
  const pdfium = await init({ wasmBinary: new Uint8Array(wasmBinary).buffer });
  pdfium.PDFiumExt_Init();
  return pdfium;
}

/** The module's memory. Any call may replace it with a larger one, so do not keep it. */
export function heapOf({ pdfium }: Pdfium): Uint8Array {
  return (pdfium as unknown as { HEAPU8: Uint8Array }).HEAPU8;
}

export function allocate({ pdfium }: Pdfium, size: number): number {
  const pointer = pdfium.wasmExports.malloc(size) >>> 0;
  if (pointer === 0) throw new FileException('the PDF needs more memory than PDFium has');
  return pointer;
}

export class PdfPage {
  readonly width: number;
  readonly height: number;

  constructor(
    readonly pdfium: Pdfium,
    readonly handle: number,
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
      const [x, y, across, down] = [-left, -top, this.width, this.height].map((points) => Math.round(points * scale));
      pdfium.FPDF_RenderPageBitmap(bitmap, this.handle, x, y, across, down, 0, RENDER_ANNOTATIONS | RENDER_AS_RGBA);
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
}

function openingError(code: number, password: string | undefined): FileException {
  if (code === ERROR_SECURITY) return new FileException('the PDF is locked in a way that no password opens');
  if (code !== ERROR_PASSWORD) return new FileException('the PDF file is cut off or damaged');
  return new FileException(
    password ? 'the PDF is locked, and the password is wrong' : 'the PDF is locked; open it with --password',
  );
}

/** Each page in turn, valid until the next. `checkCount` sees the number of pages first, and may throw. */
export async function* pdfPages(
  bytes: Buffer,
  password: string | undefined,
  checkCount: (pages: number) => void,
): AsyncGenerator<PdfPage> {
  loading ??= loadPdfium();
  const pdfium = await loading;
  const memory = allocate(pdfium, bytes.length);
  heapOf(pdfium).set(bytes, memory);
  const document = pdfium.FPDF_LoadMemDocument(memory, bytes.length, password ?? '');
  try {
    if (!document) throw openingError(pdfium.FPDF_GetLastError(), password);
    const count = pdfium.FPDF_GetPageCount(document);
    if (count === 0) throw new FileException('the PDF has no pages');
    checkCount(count);
    for (let index = 0; index < count; index++) {
      const page = pdfium.FPDF_LoadPage(document, index);
      if (!page) throw new FileException(`page ${index + 1} of the PDF is damaged`);
      try {
        yield new PdfPage(pdfium, page);
      } finally {
        pdfium.FPDF_ClosePage(page);
      }
    }
  } finally {
    if (document) pdfium.FPDF_CloseDocument(document);
    pdfium.pdfium.wasmExports.free(memory);
  }
}

import type { WrappedPdfiumModule } from '@embedpdf/pdfium';
import { FileException } from '../errors.js';

export type Pdfium = WrappedPdfiumModule;

/** The module's memory. Any call may replace it with a larger one, so do not keep it. */
export function heapOf({ pdfium }: Pdfium): Uint8Array {
  return (pdfium as unknown as { HEAPU8: Uint8Array }).HEAPU8;
}

export function allocate({ pdfium }: Pdfium, size: number): number {
  const pointer = pdfium.wasmExports.malloc(size) >>> 0;
  if (pointer === 0) throw new FileException('the PDF needs more memory than PDFium has', { reason: 'too-large' });
  return pointer;
}

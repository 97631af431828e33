import type { AztecCode, RenderOptions } from '@aztec-code/aztec';
import { need } from '@aztec-code/files';
import { PrintFile } from './print-file.js';

/** A vector page of the symbol's size. */
export async function toPDF(symbol: AztecCode, options: RenderOptions): Promise<Uint8Array> {
  const pdf = await PrintFile.create(options);
  pdf.add(symbol);
  return pdf.save();
}

/** A page that shows a PNG, at a point per pixel. */
export async function pictureToPDF(png: Uint8Array): Promise<Uint8Array> {
  const { PDFDocument } = await need('writing PDF', '@cantoo/pdf-lib', import('@cantoo/pdf-lib'));
  const pdf = await PDFDocument.create({ updateMetadata: false });
  const image = await pdf.embedPng(png);
  pdf.addPage([image.width, image.height]).drawImage(image);
  return pdf.save();
}

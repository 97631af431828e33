import { type AztecCode, layOut, type RenderOptions, toPath } from '@aztec-code/aztec';
import { IllegalArgumentException } from '@aztec-code/core';
import { need } from '@aztec-code/files';
import type { Color } from '@cantoo/pdf-lib';

const POINTS_PER_INCH = 72;
/** The largest page that viewers take. */
const MAX_POINTS = 14400;

/** A vector page of the symbol's size. */
export async function toPDF(symbol: AztecCode, options: RenderOptions): Promise<Uint8Array> {
  const { PDFDocument, grayscale, rgb } = await need('writing PDF', '@cantoo/pdf-lib', import('@cantoo/pdf-lib'));
  const { inches, margin, module, foreground, background } = layOut(symbol, options);
  const side = inches * POINTS_PER_INCH;
  if (side > MAX_POINTS)
    throw new IllegalArgumentException(
      `a page of ${Math.round(side)} points is too large for PDF, which takes up to ${MAX_POINTS}; lower the option size`,
    );
  // Printers mix black given as RGB from all their inks, and those never quite register.
  const paint = ([red, green, blue, alpha]: readonly number[]): { color: Color; opacity?: number } => ({
    color: red === green && green === blue ? grayscale(red / 255) : rgb(red / 255, green / 255, blue / 255),
    opacity: alpha < 255 ? alpha / 255 : undefined,
  });
  // With no dates in it, the same symbol gives the same file, so a batch can be run again.
  const pdf = await PDFDocument.create({ updateMetadata: false });
  const page = pdf.addPage([side, side]);
  if (background[3] > 0) page.drawRectangle({ width: side, height: side, ...paint(background) });
  page.drawSvgPath(toPath(symbol, { inkSpread: options.inkSpread }), {
    x: margin * side,
    y: (1 - margin) * side,
    scale: module * side,
    ...paint(foreground),
  });
  return pdf.save({ useObjectStreams: false });
}

/** A page that shows a PNG, at a point per pixel. */
export async function pictureToPDF(png: Uint8Array): Promise<Uint8Array> {
  const { PDFDocument } = await need('writing PDF', '@cantoo/pdf-lib', import('@cantoo/pdf-lib'));
  const pdf = await PDFDocument.create({ updateMetadata: false });
  const image = await pdf.embedPng(png);
  pdf.addPage([image.width, image.height]).drawImage(image);
  return pdf.save();
}

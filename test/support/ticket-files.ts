import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PDFDocument } from '@cantoo/pdf-lib';
import { encode, toSVG } from 'aztec-code';
import sharp from 'sharp';
import { zipOf } from '../../tools/workbook.js';
import { ROOT } from './command.js';
import { pngOf } from './images.js';

const passOf = (message, messageEncoding) =>
  zipOf({ 'pass.json': JSON.stringify({ barcodes: [{ format: 'PKBarcodeFormatAztec', message, messageEncoding }] }) });

export async function pdfOf(pages, change = () => {}) {
  const pdf = await PDFDocument.create();
  const image = await pdf.embedPng(pngOf('On a page'));
  for (let i = 0; i < pages; i++) pdf.addPage().drawImage(image, { x: 50, y: 50, width: 90, height: 90 });
  await change(pdf);
  return pdf.save();
}

/** Files of every kind that a customer may have, sound and not, by name. */
export async function ticketFiles() {
  const picture = () => sharp(pngOf('In a picture', { scale: 6 }));
  const jpeg = await picture().jpeg().toBuffer();
  const huge = Buffer.from(jpeg);
  huge.writeUInt32BE(0xea60ea60, jpeg.indexOf(Buffer.of(0xff, 0xc0)) + 5);
  const heic = readFileSync(join(ROOT, 'fixtures/ticket.heic'));
  const pdf = await pdfOf(2, (document) => document.attach(passOf('Attached', 'utf-8'), 'a.pkpass'));
  return {
    'a.png': pngOf('Zürich', { foreground: 'white', background: 'transparent' }),
    'a.jpg': jpeg,
    'turned.jpg': await picture().rotate(-90).withMetadata({ orientation: 6 }).jpeg().toBuffer(),
    'no-end.jpg': jpeg.subarray(0, -2),
    'a.webp': await picture().webp().toBuffer(),
    'a.gif': await picture().gif().toBuffer(),
    'a.heic': heic,
    'a.svg': Buffer.from(
      `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4000 3000">${toSVG(encode('Drawn'), { scale: 2 })}</svg>`,
    ),
    'a.pdf': pdf,
    'a.pkpasses': zipOf({ '1.pkpass': passOf('Köln', 'iso-8859-1'), '2.pkpass': passOf('東京', 'utf-16') }),
    'locked.pdf': await pdfOf(1, (document) => document.encrypt({ userPassword: 'open', ownerPassword: 'owner' })),
    'long.pdf': await pdfOf(501),
    'huge.jpg': huge,
    'cut.pdf': pdf.subarray(0, 300),
    'cut.png': pngOf('a').subarray(0, 60),
    'cut.jpg': jpeg.subarray(0, jpeg.length >> 1),
    'cut.heic': heic.subarray(0, heic.length >> 1),
    'cut.svg': Buffer.from(toSVG(encode('a')).slice(0, 200)),
    'cut.pkpass': passOf('a', 'utf-8').subarray(0, 80),
    'notes.txt': Buffer.from('hello'),
  };
}

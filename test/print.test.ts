import { PDFDocument, rgb } from '@cantoo/pdf-lib';
import { encode, toImageData, toPath, toPNG, toSVG } from 'aztec-code';
import { decodeFile } from 'aztec-code/node';
import fc from 'fast-check';
import { jsPDF } from 'jspdf';
import PDFKit from 'pdfkit';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { expectRefusal, workspace } from './support/command.js';

const MM = 72 / 25.4;
const symbol = encode('Ticket#12345');
const clear = Buffer.from(toPNG(symbol, { margin: 0, scale: 12, background: 'transparent' }));
const scale = (30 * MM) / symbol.getSize();

async function withPdfKit(draw) {
  const pdf = new PDFKit({ size: [300, 300] });
  draw(pdf);
  pdf.end();
  return Buffer.concat(await pdf.toArray());
}

async function withPdfLib(draw) {
  const pdf = await PDFDocument.create();
  await draw(pdf.addPage([300, 300]), pdf);
  return pdf.save();
}

/** PDFium snaps a picture's edges to whole pixels, so the page is enlarged before it is measured. */
async function millimetresIn(pdf) {
  const zoom = 5;
  const enlarged = await PDFDocument.load(pdf);
  enlarged.getPage(0).scale(zoom, zoom);
  const [{ text, corners }] = await decodeFile(await enlarged.save());
  expect(text).toBe('Ticket#12345');
  return (corners[1].x - corners[0].x + corners[3].y - corners[0].y) / 2 / MM / zoom;
}

test.each(
  Object.entries({
    'a PNG through pdfkit': () => withPdfKit((pdf) => pdf.image(clear, 50, 50, { width: 30 * MM })),
    'a path through pdfkit': () => withPdfKit((pdf) => pdf.translate(50, 50).scale(scale).path(toPath(symbol)).fill()),
    'a PNG through pdf-lib': () =>
      withPdfLib(async (page, pdf) =>
        page.drawImage(await pdf.embedPng(clear), { x: 50, y: 50, width: 30 * MM, height: 30 * MM }),
      ),
    'a path through pdf-lib': () =>
      withPdfLib((page) => page.drawSvgPath(toPath(symbol), { x: 50, y: 200, scale, color: rgb(0, 0, 0) })),
    'a PNG through jsPDF': () =>
      new jsPDF({ format: [100, 100] }).addImage(clear, 'PNG', 20, 20, 30, 30).output('arraybuffer'),
  }),
)('%s is 30 mm wide', async (_, make) => {
  expect(Math.abs((await millimetresIn(await make())) - 30)).toBeLessThan(0.1);
});

test('the command writes a PDF of the size asked for', async () => {
  const { aztec, read } = workspace();
  await aztec('encode Ticket#12345 -o a.pdf --scale 0.5mm --margin 4');
  const { width } = (await PDFDocument.load(read('a.pdf'))).getPage(0).getSize();
  expect(width / MM).toBeCloseTo((symbol.getSize() + 8) / 2, 3);
  expect(Math.abs((await millimetresIn(read('a.pdf'))) - symbol.getSize() / 2)).toBeLessThan(0.1);
  expectRefusal(await aztec('encode a -o a.png --size 30mm'), /--dpi must be given to turn 30mm into pixels/);
});

test('lengths are exact in SVG, and whole pixels elsewhere', () => {
  const side = symbol.getSize() + 4;
  expect(toSVG(symbol, { size: '30mm' })).toContain(`width="30mm" height="30mm" viewBox="0 0 ${side} ${side}"`);
  expect([
    toImageData(symbol, { size: '30mm', dpi: 300 }).width,
    toImageData(symbol, { scale: '0.5mm', dpi: 300 }).width,
  ]).toEqual([354, 6 * side]);
});

test('an outline covers the pixels that the modules do, less the ink spread', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.uint8Array({ minLength: 1, maxLength: 80 }),
      fc.constantFrom(0, 0.1, 0.4),
      async (bytes, inkSpread) => {
        const { data, width } = toImageData(encode(bytes), { scale: 10, inkSpread });
        const drawn = await sharp(Buffer.from(toSVG(encode(bytes), { size: `${width}px`, inkSpread })))
          .raw()
          .toBuffer();
        return data.every((level, i) => Math.abs(level - drawn[i]) < 8);
      },
    ),
    { numRuns: 15 },
  );
});

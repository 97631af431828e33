import { degrees, PDFDocument, rgb } from '@cantoo/pdf-lib';
import { encode, toSVG } from 'aztec-code';
import { loadImage } from 'aztec-code/node';
import bwip from 'bwip-js';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { expectRefusal, jsonLines, workspace } from '../support/command.js';
import { pngOf } from '../support/images.js';

const pathOf = (svg) => / d="([^"]+)"/.exec(svg)[1];
const black = rgb(0, 0, 0);

/** Each draws a symbol of `text` with its lower left at (x, y), `side` points wide. */
const WAYS = {
  'one path': (_, page, text, x, y, side) =>
    page.drawSvgPath(pathOf(toSVG(encode(text))), {
      x,
      y: y + side,
      scale: side / encode(text).getSize(),
      color: black,
    }),
  'traced outline': (_, page, text, x, y, side) => {
    const svg = bwip.toSVG({ bcid: 'azteccode', text });
    page.drawSvgPath(pathOf(svg), {
      x,
      y: y + side,
      scale: side / Number(/viewBox="0 0 (\d+)/.exec(svg)[1]),
      color: black,
    });
  },
  rectangles: (_, page, text, x, y, side) => {
    const matrix = encode(text).getMatrix();
    const n = matrix.getWidth();
    for (let i = 0; i < n * n; i++) {
      if (matrix.get(i % n, Math.floor(i / n)))
        page.drawRectangle({
          x: x + ((i % n) * side) / n,
          y: y + side - ((Math.floor(i / n) + 1) * side) / n,
          width: side / n,
          height: side / n,
          color: black,
        });
    }
  },
  PNG: async (pdf, page, text, x, y, side) =>
    page.drawImage(await pdf.embedPng(pngOf(text, { scale: 1, margin: 0 })), { x, y, width: side, height: side }),
  JPEG: async (pdf, page, text, x, y, side) =>
    page.drawImage(await pdf.embedJpg(new Uint8Array(await sharp(pngOf(text)).jpeg().toBuffer())), {
      x,
      y,
      width: side,
      height: side,
    }),
  'scaled form': async (pdf, page, text, x, y, side) => {
    const inner = await PDFDocument.create();
    WAYS['one path'](inner, inner.addPage([500, 500]), text, 50, 50, 400);
    page.drawPage((await pdf.embedPdf(await inner.save()))[0], { x, y, width: side, height: side });
  },
};

test.each(Object.keys(WAYS))('reads a symbol drawn as %s at any size, once, on every page', async (way) => {
  const pdf = await PDFDocument.create();
  const expected = [];
  for (const [i, side] of [200, 40, 8, 1].entries()) {
    const page = pdf.addPage();
    page.drawText('Your ticket', { x: 50, y: 750 });
    if (i === 2) page.setRotation(degrees(90));
    if (i === 3) page.setCropBox(30, 40, 500, 700);
    const texts = [`Page ${i + 1}: ${'rail ticket '.repeat(25)}`, 'Large'];
    await WAYS[way](pdf, page, texts[0], 300, 200, side);
    await WAYS[way](pdf, page, texts[1], 60, 500, 100);
    expected.push(...texts.map((text) => `${i + 1} ${text}`));
  }
  const { stdout, stderr } = await workspace({ 'a.pdf': await pdf.save() }).aztec('decode a.pdf --json');
  expect([
    stderr,
    jsonLines(stdout)
      .map(({ page, text }) => `${page} ${text}`)
      .sort(),
  ]).toEqual(['', expected.sort()]);
});

async function ticket(lock) {
  const pdf = await PDFDocument.create();
  pdf.addPage([600, 800]);
  WAYS['one path'](pdf, pdf.addPage([600, 800]), 'Ticket', 100, 200, 90);
  if (lock) pdf.encrypt(lock);
  return Buffer.from(await pdf.save());
}

test('names the page, and gives corners in points', async () => {
  const { aztec } = workspace({ 'a.pdf': await ticket(), 'b.png': pngOf('b') });
  expect((await aztec('decode a.pdf b.png')).stdout).toBe('a.pdf (page 2): Ticket\nb.png: b\n');
  const [{ corners }] = jsonLines((await aztec('decode a.pdf --json')).stdout);
  expect([corners[0].x, corners[0].y].map(Math.round)).toEqual([100, 510]);
  expect(await loadImage(await ticket())).toMatchObject({ width: 1200, height: 1600 });
});

test('a locked PDF says so, and --password opens it', async () => {
  const { aztec } = workspace({ 'a.pdf': await ticket({ userPassword: 'open sesame', ownerPassword: 'owner' }) });
  expectRefusal(await aztec('decode a.pdf'), /a.pdf: the PDF is locked; open it with --password/);
  expectRefusal(await aztec('decode a.pdf --password no'), /the password is wrong/);
  expect((await aztec(['decode', 'a.pdf', '--password', 'open sesame'])).stdout).toBe('Ticket\n');
});

test('refuses a cut-off PDF, and one with too many pages', async () => {
  const { aztec } = workspace({ 'a.pdf': await ticket(), 'cut.pdf': (await ticket()).subarray(0, 300) });
  expectRefusal(await aztec('decode cut.pdf'), /cut.pdf: the PDF file is cut off or damaged/);
  expectRefusal(await aztec('decode a.pdf --max-pages 1'), /2 pages is over the limit/);
});

import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { encode, toImageData, toSVG } from 'aztec-code';
import { decodeFile, FileException, loadImage } from 'aztec-code/node';
import { Jimp } from 'jimp';
import sharp from 'sharp';
import { expect, onTestFinished, test } from 'vitest';
import { expectRefusal, jsonLines, ROOT, workspace } from '../support/command.js';
import { pngOf } from '../support/images.js';

const TEXT = 'HEIC ticket';
const picture = (options) => sharp(pngOf(TEXT, { scale: 6, ...options }));
const svg = toSVG(encode(TEXT));
const bmp = async () => (await Jimp.fromBuffer(await picture().png().toBuffer())).getBuffer('image/bmp');
const heic = () => readFileSync(join(ROOT, 'fixtures/ticket.heic'));

async function withStrayBytes() {
  const jpeg = await picture().jpeg().toBuffer();
  const at = jpeg.indexOf(Buffer.of(0xff, 0xda));
  return Buffer.concat([jpeg.subarray(0, at), Buffer.alloc(2), jpeg.subarray(at), Buffer.from('trailer')]);
}

const WITHOUT_SHARP = {
  ...Object.fromEntries(
    ['b-w', 'grey16', 'srgb', 'rgb16'].flatMap((space) =>
      [false, true].flatMap((alpha) =>
        [false, true].map((progressive) => [
          `PNG ${space}${alpha ? ' alpha' : ''}${progressive ? ' interlaced' : ''}`,
          () =>
            (alpha ? picture({ background: '#0000' }) : picture()).toColourspace(space).png({ progressive }).toBuffer(),
        ]),
      ),
    ),
  ),
  ...Object.fromEntries(
    [2, 4, 16, 256].map((colours) => [
      `PNG of ${colours} colours`,
      () => picture({ foreground: 'navy' }).png({ colours }).toBuffer(),
    ]),
  ),
  'PNG white on transparent': () => pngOf(TEXT, { foreground: 'white', background: 'transparent' }),
  'PNG with a trailer': () => Buffer.concat([pngOf(TEXT), Buffer.from('\r\n')]),
  'PNG large': () => picture().extend({ top: 1500, left: 1500, background: '#eee' }).png().toBuffer(),
  JPEG: () => picture().jpeg().toBuffer(),
  'JPEG progressive': () => picture().jpeg({ progressive: true }).toBuffer(),
  'JPEG CMYK': () => picture().toColourspace('cmyk').jpeg().toBuffer(),
  'JPEG with stray bytes': withStrayBytes,
  BMP: bmp,
  HEIC: heic,
};
const FORMS = {
  ...WITHOUT_SHARP,
  WebP: () => picture({ background: '#0000' }).webp().toBuffer(),
  GIF: () => picture().gif().toBuffer(),
  AVIF: () => picture().avif().toBuffer(),
  'TIFF fax': () => picture().toColourspace('b-w').tiff({ compression: 'ccittfax4', bitdepth: 1 }).toBuffer(),
  SVG: () => svg,
  'SVG transparent, tiny, with a prologue': () =>
    `\ufeff<?xml version="1.0"?>\n<!-- a -->${toSVG(encode(TEXT), { scale: 1, background: 'transparent' })}`,
  'SVG in UTF-16': () => Buffer.from(`\ufeff<?xml version="1.0" encoding="UTF-16"?>${svg}`, 'utf16le'),
  'SVG small on a page': () => `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20000 9000">${svg}</svg>`,
};

const NO_SHARP = `
  const Module = require('node:module'), load = Module._load;
  Module._load = (name, ...rest) => { if (name === 'sharp') throw new Error('no binary'); return load(name, ...rest); }`;

async function expectAllRead(forms, options) {
  // No name says what the file is.
  const { aztec, write } = workspace();
  for (const [name, make] of Object.entries(forms)) write(`${name}.dat`, await make());
  const files = Object.keys(forms).map((name) => `${name}.dat`);
  expect(await aztec(['decode', ...files], options)).toMatchObject({
    stderr: '',
    stdout: files.map((file) => `${file}: ${TEXT}\n`).join(''),
  });
}

test('reads every form of image by its content', () => expectAllRead(FORMS));

test("reads PNG, JPEG and BMP without sharp's binary, and says what needs it", async () => {
  await expectAllRead(WITHOUT_SHARP, { preload: NO_SHARP });
  expectRefusal(
    await workspace({ 'a.gif': await FORMS.GIF() }).aztec('decode a.gif', { preload: NO_SHARP }),
    /a.gif: reading GIF needs the package sharp/,
  );
});

test.each([undefined, NO_SHARP])('turns a JPEG as its EXIF says (%#)', async (preload) => {
  const { aztec } = workspace({
    'a.jpg': await picture().rotate(-90).withMetadata({ orientation: 6 }).jpeg().toBuffer(),
  });
  const [{ corners }] = jsonLines((await aztec('decode a.jpg --json', { preload })).stdout);
  expect([Math.round(corners[0].x / 6), Math.round(corners[0].y / 6)]).toEqual([2, 2]);
});

test('reads and names every page of a TIFF', async () => {
  const { aztec } = workspace({
    'a.tif': await sharp([pngOf('one'), pngOf('two')], { join: { animated: true } })
      .tiff()
      .toBuffer(),
  });
  expect(jsonLines((await aztec('decode a.tif --json')).stdout)).toMatchObject([
    { page: 1, text: 'one' },
    { page: 2, text: 'two' },
  ]);
  expectRefusal(await aztec('decode a.tif --max-pages 1'), /2 pages is over the limit of 1 \(--max-pages/);
});

test.each(['PNG srgb', 'PNG large', 'JPEG', 'BMP', 'WebP', 'GIF', 'AVIF', 'TIFF fax', 'HEIC', 'SVG'])(
  'a cut-off %s is refused by name',
  async (form) => {
    const whole = Buffer.from(await FORMS[form]());
    for (const length of [20, Math.floor(whole.length * 0.7)]) {
      expectRefusal(
        await workspace({ 'cut.dat': whole.subarray(0, length) }).aztec('decode cut.dat'),
        /cut.dat: the \w+ file is cut off/,
      );
    }
  },
);

test('refuses empty, foreign and oversized files, and a flag raises each limit', async () => {
  const huge = pngOf('a');
  for (const at of [16, 20]) huge.writeUInt32BE(60000, at);
  const { aztec } = workspace({ 'empty.png': '', 'text.png': 'hello', 'huge.png': huge, 'a.jpg': await FORMS.JPEG() });
  expectRefusal(await aztec('decode empty.png'), /empty.png: the file is empty/);
  expectRefusal(await aztec('decode text.png'), /text.png: not an image/);
  expectRefusal(await aztec('decode huge.png'), /huge.png: 60000×60000 pixels is over the limit of 200 megapixels/);
  for (const preload of [undefined, NO_SHARP])
    expectRefusal(await aztec('decode a.jpg --max-megapixels 0.001', { preload }), /over the limit.*--max-megapixels/);
  expectRefusal(await aztec('decode a.jpg --max-megabytes 0.0001'), /over the limit.*--max-megabytes/);
  expect((await aztec('decode a.jpg --max-megabytes 1 --max-megapixels 1')).status).toBe(0);
});

test('an SVG loads no other file or address', async () => {
  let requests = 0;
  const server = createServer((_, response) => response.end(pngOf('secret'), () => requests++));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close());
  const { aztec, write, path } = workspace({ 'secret.png': pngOf('secret') });
  const referringTo = (address) =>
    `<svg xmlns="http://www.w3.org/2000/svg" width="99" height="9"><image href="${address}" width="9" height="9"/></svg>`;
  for (const address of [
    'secret.png',
    join(path, 'secret.png'),
    pathToFileURL(join(path, 'secret.png')),
    `http://127.0.0.1:${server.address().port}/a.png`,
  ]) {
    write('a.svg', referringTo(address));
    expect(await aztec('decode a.svg')).toMatchObject({ status: 1, stdout: '' });
  }
  write('a.svg', referringTo(`data:image/png;base64,${pngOf('inline').toString('base64')}`));
  expect([(await aztec('decode a.svg')).stdout, requests]).toEqual(['inline\n', 0]);
});

test('decodeFile and loadImage take a path, a URL or bytes', async () => {
  const { path } = workspace({ 'a.png': pngOf('a') });
  for (const input of [
    join(path, 'a.png'),
    pathToFileURL(join(path, 'a.png')),
    pngOf('a'),
    new Uint8Array(pngOf('a')).buffer,
  ]) {
    expect((await decodeFile(input))[0].text).toBe('a');
    expect(await loadImage(input)).toEqual(toImageData(encode('a'), { scale: 4 }));
  }
  await expect(decodeFile(join(path, 'b.png'))).rejects.toThrow(FileException);
  await expect(decodeFile({})).rejects.toThrow(/a path or a file's bytes/);
});

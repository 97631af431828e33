import { randomBytes } from 'node:crypto';
import { PDFDocument, PDFName } from '@cantoo/pdf-lib';
import { encode, toSVG } from 'aztec-code';
import { decodeFile } from 'aztec-code/node';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { pngOf } from '../support/images.js';

const svgOf = (content) =>
  Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="1000" height="700">${content}</svg>`);
const placed = (text, x, y, module) =>
  `<path transform="translate(${x} ${y}) scale(${module})" d="${/ d="([^"]+)"/.exec(toSVG(encode(text)))[1]}"/>`;
const holding = (type, bytes, side = 200) =>
  `<image width="${side}" height="${side}" href="data:image/${type};base64,${bytes.toString('base64')}"/>`;
const textsOf = async (file, options) => (await decodeFile(file, options)).map(({ text }) => text).sort();

test('an SVG is searched as closely as each symbol needs, whatever else was read', async () => {
  const modules = [8, 1.3, 0.9, 0.6, 0.33, 0.2, 0.1];
  const found = await decodeFile(
    svgOf(modules.map((module, i) => placed(`Label ${i}`, 20.1 + 140 * i, 20.6 + 90 * i, module)).join('')),
  );
  expect(found.map(({ text, corners }) => [text, Math.round(corners[0].x)]).sort()).toEqual(
    modules.map((_, i) => [`Label ${i}`, 20 + 140 * i]),
  );
});

test.each(['gif', 'webp', 'tiff', 'avif'])('a picture in an SVG is read, as %s', async (format) => {
  expect(await textsOf(svgOf(holding(format, await sharp(pngOf('Inside')).toFormat(format).toBuffer())))).toEqual([
    'Inside',
  ]);
});

test('a picture of 8 MB is read, however small it is drawn', async () => {
  const large = Buffer.concat([
    await sharp(pngOf('Large')).extend({ right: 900, bottom: 900, background: '#fff' }).png().toBuffer(),
    randomBytes(8e6),
  ]);
  expect(await textsOf(svgOf(holding('png', large, 100)))).toEqual(['Large']);
});

test('a picture that is linked or cannot be read is a warning', async () => {
  const warnings = [];
  const file = svgOf(`${placed('Own', 300, 300, 5)}<image href="a.png"/>${holding('png', Buffer.from('junk'))}`);
  expect(await textsOf(file, { onWarning: (message) => warnings.push(message) })).toEqual(['Own']);
  expect(warnings).toEqual([
    expect.stringContaining('linked picture "a.png" was not loaded'),
    expect.stringContaining('a picture in it was not searched'),
  ]);
});

test('entities that expand without end are refused', async () => {
  const entities = Array.from({ length: 10 }, (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`).join('');
  await expect(
    decodeFile(Buffer.from(`<!DOCTYPE svg [<!ENTITY e0 "ha">${entities}]>${svgOf('<text>&e10;</text>')}`)),
  ).rejects.toThrow(/damaged/);
});

test("a small symbol in a PDF's pattern is read", async () => {
  const document = await PDFDocument.create();
  const [{ context }, page, matrix] = [document, document.addPage([595, 842]), encode('In a pattern').getMatrix()];
  const side = matrix.getWidth();
  const modules = Array.from({ length: side ** 2 }, (_, i) => [i % side, Math.floor(i / side)]).filter(([x, y]) =>
    matrix.get(x, y),
  );
  const tile = context.stream(`${modules.map(([x, y]) => `${x} ${side - 1 - y} 1 1 re`).join(' ')} f`, {
    PatternType: 1,
    PaintType: 1,
    TilingType: 1,
    BBox: [0, 0, side, side],
    XStep: 9000,
    YStep: 9000,
    Resources: {},
    Matrix: [0.3, 0, 0, 0.3, 100, 100],
  });
  page.node.set(PDFName.of('Resources'), context.obj({ Pattern: { P: context.register(tile) } }));
  page.node.set(PDFName.of('Contents'), context.register(context.stream('/Pattern cs /P scn 50 50 300 300 re f')));
  expect(await textsOf(await document.save())).toEqual(['In a pattern']);
});

async function pnmOf(text, kind, most = 255) {
  const { data, info } = await sharp(pngOf(text, { scale: 3 }))
    .extractChannel(0)
    .raw()
    .toBuffer({ resolveWithObject: true });
  const header = `P${kind}\n# by a scanner\n${info.width} ${info.height}\n${kind % 3 === 1 ? '' : `${most}\n`}`;
  const samples = [...data].flatMap((grey) =>
    kind % 3 === 1 ? Number(!grey) : Array(kind % 3 ? 1 : 3).fill(grey ? most : 0),
  );
  if (kind <= 3) return Buffer.from(`${header}${samples.join(kind === 1 ? '' : ' ')}\n`);
  const rows = samples.join('').match(new RegExp(`.{${info.width}}`, 'g'));
  const bytes =
    kind === 4
      ? rows.flatMap((row) => row.match(/.{1,8}/g).map((bits) => Number.parseInt(bits.padEnd(8, '0'), 2)))
      : samples.flatMap((sample) => (most > 255 ? [sample >> 8, sample] : sample));
  return Buffer.concat([Buffer.from(header), Buffer.from(bytes)]);
}

test('PBM, PGM and PPM are read in every form, with several pages, and within the limits', async () => {
  const forms = [[1], [2, 15], [3], [4], [5], [5, 65535], [6], [6, 1000]];
  const file = Buffer.concat(await Promise.all(forms.map((form) => pnmOf(`Form ${form}`, ...form))));
  expect((await decodeFile(file)).map(({ text, page }) => [text, page])).toEqual(
    forms.map((form, i) => [`Form ${form}`, i + 1]),
  );
  await expect(decodeFile(file.subarray(0, 300))).rejects.toThrow(/cut off/);
  await expect(decodeFile(Buffer.from('P5 90000 90000 255 '))).rejects.toThrow(/over the limit/);
});

test('a file takes no region', async () => {
  await expect(decodeFile(pngOf('A'), { region: { x: 0, y: 0, width: 9, height: 9 } })).rejects.toThrow(
    /region must be left out/,
  );
});

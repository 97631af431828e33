import { chmodSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PDFDocument, PDFName, PDFNumber } from '@cantoo/pdf-lib';
import upng from '@pdf-lib/upng';
import { AztecCode, encode, toPNG } from 'aztec-code';
import { decodeFile } from 'aztec-code/node';
import { zipSync } from 'fflate';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { AZTEC, expectRefusal, jsonLines, ROOT, run, workspace } from '../support/command.js';
import { pixelsOf, pngOf } from '../support/images.js';

const page = (inputs, height = 200) =>
  sharp({ create: { width: 400, height, channels: 3, background: '#fff' } }).composite(
    inputs.map((input, i) => ({ input, left: 200 * i, top: 10 })),
  );

function torn() {
  const matrix = encode('x'.repeat(60)).getMatrix();
  for (const top of [0, matrix.getHeight() - 6]) matrix.setRegion(0, top, matrix.getWidth(), 6);
  return Buffer.from(toPNG(new AztecCode(true, 1, 1, matrix), { scale: 4 }));
}

async function pdfOf(png, change = () => {}) {
  const pdf = await PDFDocument.create();
  const sheet = pdf.addPage([200, 100]);
  await change(pdf, sheet, await pdf.embedPng(png));
  return pdf.save();
}

const drawn = (_, sheet, image) => sheet.drawImage(image, { width: 200, height: 100 });

test('an unread symbol is reported beside a good one, in an image and in a PDF', async () => {
  const png = await page([pngOf('good'), torn()])
    .png()
    .toBuffer();
  const { aztec } = workspace({ 'a.png': png, 'a.pdf': await pdfOf(png, drawn) });
  const stderr = expect.stringMatching(
    /^aztec: a.p\w+(?: \(page 1\))?: a symbol at \(\d+, \d+\) could not be read: it is damaged\n$/,
  );
  expect(await aztec('decode a.png')).toMatchObject({ status: 0, stdout: 'good\n', stderr });
  expect(await aztec('decode a.pdf --strict')).toMatchObject({ status: 1, stdout: 'good\n', stderr });
  expect((await aztec('redraw a.png -o b.png --strict')).status).toBe(1);
});

test('every frame of a GIF, WebP or PNG is searched, and a symbol that repeats is given once', async () => {
  const frames = await Promise.all(
    [[], ['a'], ['a', 'b'], ['a']].map((texts) =>
      page(texts.map((text) => pngOf(text)))
        .png()
        .toBuffer(),
    ),
  );
  const joined = sharp(frames, { join: { animated: true } });
  const pixels = await Promise.all(frames.map(async (frame) => (await pixelsOf(frame)).data.buffer));
  for (const file of [
    await joined.clone().gif().toBuffer(),
    await joined.webp().toBuffer(),
    (upng.default ?? upng).encode(pixels, 400, 200, 0, [9, 9, 9, 9]),
  ])
    expect(await decodeFile(file)).toMatchObject([
      { text: 'a', page: 2 },
      { text: 'b', page: 3 },
    ]);
});

test.each(['png', 'jpeg'])('a cut-off %s is searched as far as it goes, with a warning', async (format) => {
  const noise = await sharp({
    create: { width: 200, height: 880, channels: 3, noise: { type: 'gaussian', mean: 128, sigma: 30 } },
  })
    .png()
    .toBuffer();
  const whole = await page([pngOf('top'), noise], 900)
    .toFormat(format)
    .toBuffer();
  const warnings = [];
  const found = await decodeFile(whole.subarray(0, whole.length >> 1), {
    onWarning: (message) => warnings.push(message),
  });
  expect([found[0].text, warnings]).toEqual(['top', [expect.stringMatching(/cut off.*only a part/)]]);
});

test.each([0, 1000])('a JPEG whose symbol is not in its green channel is read, with a border of %i', async (border) => {
  const jpeg = await sharp(pngOf('hue', { scale: 10, foreground: '#000', background: '#f00' }))
    .extend({ top: border, bottom: border, left: border, right: border, background: '#f00' })
    .jpeg()
    .toBuffer();
  expect(await decodeFile(jpeg)).toMatchObject([{ text: 'hue' }]);
});

test('a ticket that differs from its ground only in hue is read beside a black one', async () => {
  const png = await page([pngOf('black'), pngOf('blue on red', { foreground: '#00f', background: '#f00' })])
    .png()
    .toBuffer();
  expect(await decodeFile(png)).toMatchObject([{ text: 'black' }, { text: 'blue on red' }]);
});

test('a PDF is read in its fields, and its UserUnit counts', async () => {
  const png = await page([pngOf('field')])
    .png()
    .toBuffer();
  const inField = (pdf, sheet, image) => {
    const button = pdf.getForm().createButton('code');
    button.addToPage('', sheet, { x: 0, y: 0, width: 20, height: 10, borderWidth: 0 });
    button.setImage(image);
  };
  const enlarged = (pdf, sheet, image) =>
    sheet.node.set(PDFName.of('UserUnit'), PDFNumber.of(4)) ?? drawn(pdf, sheet, image);
  expect(await decodeFile(await pdfOf(png, inField))).toMatchObject([{ text: 'field' }]);
  expect((await decodeFile(await pdfOf(png, enlarged)))[0].corners[0].x).toBeCloseTo(16, 0);
  await expect(decodeFile(await pdfOf(png, drawn), { maxMegapixels: 0.05 })).rejects.toThrow(
    /400×200 pixels is over the limit/,
  );
});

test('a wallet pass gives its message, and any other archive is refused', async () => {
  const passOf = (format) =>
    zipSync({
      'pass.json': Buffer.from(`{"barcodes":[{"format":"${format}","message":"Zürich","messageEncoding":"utf-8"},]}`),
    });
  const { aztec } = workspace({
    'a.pkpass': passOf('PKBarcodeFormatAztec'),
    'qr.pkpass': passOf('PKBarcodeFormatQR'),
    'a.zip': zipSync({ 'a.pdf': await pdfOf(pngOf('a'), drawn) }, { level: 0 }),
  });
  expect(jsonLines((await aztec('decode a.pkpass --json')).stdout)).toMatchObject([
    { hex: '5ac3bc72696368', ecis: [], fromPass: true },
  ]);
  expect(await aztec('decode qr.pkpass')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('PKBarcodeFormatQR'),
  });
  expectRefusal(await aztec('decode a.zip'), /this is an archive/);
});

test.skipIf(process.platform !== 'linux')(
  'a folder may have empty files, videos, notes, and names that are not UTF-8',
  async () => {
    const { aztec, path } = workspace({
      'in/empty.png': '',
      'in/a.mp4': `\0\0\0\x18ftypisom${'\0'.repeat(2 << 20)}`,
      'in/notes.txt': 'It starts with %PDF-1.7\n',
    });
    writeFileSync(Buffer.from(`${path}/in/K\xf6ln.png`, 'latin1'), pngOf('a'));
    expect(await aztec('decode in --max-megabytes 1')).toMatchObject({
      status: 0,
      stdout: 'in/K\ufffdln.png: a\n',
      stderr: 'passed over 3 files of other types\n',
    });
    expect((await aztec('decode in/K\ufffdln.png')).stdout).toBe('a\n');
  },
);

test('-o keeps a mode, follows a link to a new file, and respects a read-only file', async () => {
  const { aztec, path, read } = workspace({ 'shared.png': '', 'locked.png': 'old' });
  chmodSync(join(path, 'shared.png'), 0o666);
  chmodSync(join(path, 'locked.png'), 0o444);
  symlinkSync('new.png', join(path, 'link.png'));
  for (const name of ['shared', 'link']) await aztec(`encode a --scale 4 -o ${name}.png`);
  expectRefusal(await aztec('encode a -o locked.png'), /read-only|permission denied/);
  expect([statSync(join(path, 'shared.png')).mode & 0o777, read('new.png'), String(read('locked.png'))]).toEqual([
    0o666,
    pngOf('a'),
    'old',
  ]);
});

test('says what a format cannot honour', async () => {
  const { aztec, read } = workspace();
  expect((await aztec('encode a -o a.webp --dpi 300')).stderr).toContain('--dpi is not stated in WEBP');
  expect((await aztec('encode a -o a.jpg --background transparent')).stderr).toContain('JPEG has no transparency');
  await aztec('encode a -o a.bmp --dpi 254');
  expect(read('a.bmp').readInt32LE(38)).toBe(10000);
  for (const format of ['webp', 'bmp'])
    expectRefusal(await aztec(`encode a -o a.${format} --size 16384`), /too large for/);
});

test('--explain writes any format, or standard output, but never its input', async () => {
  const { aztec, read } = workspace({ 'a.png': pngOf('a') });
  expectRefusal(await aztec('decode a.png --explain ./a.png'), /would overwrite its input/);
  expect(await aztec('decode a.png --explain -')).toMatchObject({
    stdout: expect.stringMatching(/^.PNG.*IEND.{4}$/s),
    stderr: expect.stringMatching(/^a$/m),
  });
  for (const [name, start] of [
    ['b.svg', '<svg'],
    ['b.pdf', '%PDF'],
    ['b.webp', 'RIFF'],
  ]) {
    await aztec(`decode a.png --explain ${name}`);
    expect(read(name).toString('latin1', 0, 4)).toBe(start);
  }
});

test.each(['jpeg', 'webp', 'bmp', 'pdf'])(
  '%s goes through a pipe, whose status misleads the module loader',
  async (format) => {
    const aztec = `"${process.execPath}" "${AZTEC}"`;
    const script = `${aztec} encode piped --format ${format} -o - | ${aztec} decode - | cat`;
    expect(await run('sh', ['-c', script])).toMatchObject({ stdout: 'piped\n' });
  },
);

test('decodeFile takes bytes that the caller read from a pipe', async () => {
  const program = "require('aztec-code/node').decodeFile(fs.readFileSync(0)).then(([{ text }]) => console.log(text))";
  const input = await sharp(pngOf('piped')).webp().toBuffer();
  expect(await run(process.execPath, ['-e', program], { cwd: ROOT, input })).toMatchObject({ stdout: 'piped\n' });
});

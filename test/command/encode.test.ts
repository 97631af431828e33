import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { encode, toPNG, toSVG, toTerminal } from 'aztec-code';
import { decodeFile, loadImage } from 'aztec-code/node';
import iconv from 'iconv-lite';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { expectRefusal, workspace } from '../support/command.js';
import { hexOf, pngOf } from '../support/images.js';

test('writes a PNG, with one summary line on standard error', async () => {
  const { aztec, read } = workspace();
  expect(await aztec('encode text -o out.png --ec 50 --layers -2')).toMatchObject({
    status: 0,
    stdout: '',
    stderr: 'out.png: 19×19 compact, 2 layers, 5 data words, 87% check words\n',
  });
  expect(read('out.png')).toEqual(Buffer.from(toPNG(encode('text', { ec: 50, layers: -2 }))));
});

test('has a flag for every option', async () => {
  const { aztec } = workspace();
  const symbol = encode('(10)A1', {
    ec: 40,
    ecBasis: 'symbol',
    charset: 'latin2',
    eci: false,
    gs1: true,
    readerInit: true,
    structuredAppend: { index: 2, count: 3, id: 'X' },
  });
  const flags =
    '--ec 40 --ec-basis symbol --charset latin2 --no-eci --gs1 --reader-init --structured-append 2/3 --id X';
  expect(
    (await aztec(`encode (10)A1 ${flags} -o - --size 99 --margin 1 --foreground navy --background #ffe --dpi 300`))
      .bytes,
  ).toEqual(Buffer.from(toPNG(symbol, { size: 99, margin: 1, foreground: 'navy', background: '#ffe', dpi: 300 })));
  expect((await aztec('encode a --format svg --scale 3')).stdout).toBe(toSVG(encode('a'), { scale: 3 }));
  expect((await aztec('encode a')).stdout).toBe(toTerminal(encode('a'), { ansi: false }));
  expect((await decodeFile((await aztec('encode --rune 7 -o -')).bytes))[0].text).toBe('007');
});

test.each([
  ['a.JPG', 'ffd8ff'],
  ['a.webp', '524946'],
  ['a.bmp', '424d'],
  ['a.svg', '3c7376'],
])('writes %s, which reads back from a transparent background', async (name, start) => {
  const { aztec, read } = workspace();
  await aztec(`encode Ticket -o ${name} --background transparent`);
  expect([hexOf(read(name)).startsWith(start), (await decodeFile(read(name)))[0].text]).toEqual([true, 'Ticket']);
  if (/JPG|bmp/.test(name)) expect((await loadImage(read(name))).data[0]).toBeGreaterThan(250);
});

test('all 256 byte values survive a pipe', async () => {
  const { aztec } = workspace();
  const bytes = Buffer.from(Array.from({ length: 256 }, (_, i) => i));
  const png = (await aztec('encode -i - -o -', { input: bytes })).bytes;
  expect((await aztec('decode - --raw', { input: png })).bytes).toEqual(bytes);
});

test('takes hexadecimal and base64', async () => {
  const { aztec } = workspace({ 'data.txt': '\ufeff00 FF\r\n10\r\n' });
  for (const words of ['00ff10 --hex', 'AP8Q --base64', '-i data.txt --hex'])
    expect((await aztec(`encode ${words} -o -`)).bytes).toEqual(Buffer.from(toPNG(encode(Uint8Array.of(0, 255, 16)))));
});

test.each([
  ['utf8', false],
  ['utf8', true],
  ['utf16le', true],
  ['utf16le', false],
  ['utf16be', true],
  ['win1252', false],
])('--text reads %s, byte-order mark: %s', async (encoding, addBOM) => {
  const { aztec } = workspace({ 'a.txt': iconv.encode('Zürich 12 €', encoding, { addBOM }) });
  expect((await aztec('encode -i a.txt --text -o -')).bytes).toEqual(Buffer.from(toPNG(encode('Zürich 12 €'))));
});

test('splits a sequence over numbered files, which --join puts together', async () => {
  const { aztec, list } = workspace();
  await aztec('encode Zürich-東京 --count 3 --id T -o part.png');
  expect(list()).toEqual(['part-1.png', 'part-2.png', 'part-3.png']);
  expect(await aztec('decode part-3.png part-1.png part-2.png --join --raw')).toMatchObject({
    status: 0,
    stdout: 'Zürich-東京',
  });
  expect(await aztec('decode part-3.png --join --raw')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('missing parts 1, 2'),
  });
});

test('redraws the very same symbol', async () => {
  const symbol = encode('Wallet', { layers: 3, charset: 'utf8' });
  const photo = await sharp(toPNG(symbol)).rotate(31, { background: '#ccc' }).blur(1.5).jpeg().toBuffer();
  const { aztec, read } = workspace({ 'photo.jpg': photo });
  await aztec('redraw photo.jpg -o crisp.png');
  expect(read('crisp.png')).toEqual(Buffer.from(toPNG(symbol)));
});

test('writes through a link', async () => {
  const { aztec, read, path } = workspace({ 'real.png': 'old' });
  symlinkSync('real.png', join(path, 'link.png'));
  await aztec('encode a -o link.png --scale 4');
  expect(read('real.png')).toEqual(pngOf('a'));
});

test.each([
  [[''], /the data is empty/],
  [['x'.repeat(5000)], /too long/],
  [['x'.repeat(40), '--layers', '-1'], /would fit with layers -3/],
  [['-i', 'big.bin'], /big.bin: the data is too long/],
  [['-i', 'none.bin'], /none.bin: no such file/],
  [['a', '--layers', '-5'], /--layers must be a whole number from -4 to 32, not -5/],
  [['a', '--layers', '33'], /--layers must/],
  [['a', '--ec', 'L'], /--ec must be a whole number from 5 to 95, not "L"/],
  [['a', '--ec-basis', 'x'], /--ec-basis must/],
  [['a', '--foreground', '"/><script>'], /--foreground must be a colour/],
  [['abc', '--hex'], /pairs of hexadecimal digits/],
  [['a', '--format', 'gif'], /--format must/],
  [['a', '--scael', '3'], /unknown option '--scael'/],
  [['a', 'b'], /too many arguments/],
  [[], /nothing to encode/],
  [['a', '-o', 'none/a.png'], /cannot write none\/a.png: no such file/],
])('bad usage %# gets one line, and leaves the output as it was', async (words, message) => {
  const { aztec, list, read } = workspace({ 'out.png': 'old', 'big.bin': Buffer.alloc(1 << 20) });
  expectRefusal(await aztec(['encode', '-o', 'out.png', ...words]), message);
  expect([list(), String(read('out.png'))]).toEqual([['big.bin', 'out.png'], 'old']);
});

test('has help with examples, and a version', async () => {
  const { aztec } = workspace();
  for (const command of ['', 'encode ', 'decode ', 'redraw ', 'batch '])
    expect(await aztec(`${command}--help`)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`Examples:\n  aztec ${command}`),
    });
  expect((await aztec('--version')).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  expect((await aztec([])).status).toBe(2);
});

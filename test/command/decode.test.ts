import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { AztecCode, encode, toPNG } from 'aztec-code';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { Random } from '../../tools/scenes/random.js';
import { AZTEC, expectRefusal, jsonLines, workspace } from '../support/command.js';
import { blankPng, pixelsOf, pngOf } from '../support/images.js';

/** Makes the command take both its outputs for terminals. */
const AS_TERMINAL = `
  const fs = require('node:fs'), { fstatSync } = fs;
  fs.fstatSync = (fd) => fd === 1 || fd === 2 ? { isCharacterDevice: () => true } : fstatSync(fd);
  process.stdout.isTTY = process.stderr.isTTY = true`;

test('prints text, hex, bytes or JSON', async () => {
  const { aztec } = workspace({ 'a.png': pngOf('Zürich') });
  expect(await aztec('decode a.png')).toMatchObject({ status: 0, stdout: 'Zürich\n', stderr: '' });
  expect((await aztec('decode a.png --hex')).stdout).toBe('5afc72696368\n');
  expect((await aztec('decode a.png --raw')).bytes).toEqual(Buffer.from('Zürich', 'latin1'));
  expect((await aztec('decode a.png --charset cp1251')).stdout).toBe('Zьrich\n');
  expect(jsonLines((await aztec('decode a.png --json')).stdout)).toMatchObject([
    {
      file: 'a.png',
      text: 'Zürich',
      hex: '5afc72696368',
      compact: true,
      layers: 1,
      symbologyIdentifier: ']z0',
      unusedCorrection: 1,
      corners: [{}, {}, {}, {}],
    },
  ]);
});

test.each([
  ['a thumbnail', (picture) => picture.resize(50), /at \(2\d, 2\d\) looks like a barcode, but is too small/],
  [
    'a symbol under a logo',
    (picture) =>
      picture.composite([{ input: { create: { width: 120, height: 120, channels: 3, background: '#c00' } } }]),
    /at \(\d+, \d+\) looks like a barcode, but .* nothing over its centre/,
  ],
])('for %s, it says where and what to try', async (_, spoil, advice) => {
  const symbol = encode(new Random('advice').bytes(400));
  const { aztec } = workspace({ 'a.png': await spoil(sharp(toPNG(symbol, { scale: 6 }))).toBuffer() });
  expect(await aztec('decode a.png')).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(advice) });
});

test('an image without a symbol exits 1', async () => {
  const { aztec } = workspace({ 'blank.png': await blankPng() });
  expect(await aztec('decode blank.png')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: 'aztec: blank.png: no symbol found\n',
  });
  expect((await aztec('redraw blank.png -o a.png')).status).toBe(1);
});

test.each([[''], [' --jobs 1'], [' --jobs 3']])('reads a folder in order, past bad files, with%s', async (jobs) => {
  const names = Array.from({ length: 60 }, (_, i) => `scans/${i < 30 ? 'a' : 'b'}/${100 + i}.png`);
  const { aztec } = workspace({
    ...Object.fromEntries(names.map((name) => [name, pngOf(name)])),
    'scans/a/105x.png': 'junk',
    'scans/notes.txt': 'notes',
    'scans/.hidden.png': 'junk',
  });
  const { status, stdout, stderr } = await aztec(`decode scans missing.png -${jobs}`, { input: pngOf('piped') });
  expect(stdout).toBe(`${names.map((name) => `${name}: ${name}\n`).join('')}-: piped\n`);
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(
      /^aztec: scans\/a\/105x.png: not an image.*\naztec: missing.png: no such file.*\npassed over 1 file of other types\n$/,
    ),
  ]);
});

test('no payload or file name can drive a terminal', async () => {
  const payload = 'a\x1b]0;x\x07\x1b[2J\x9b\r\u202eb';
  const { aztec } = workspace({ 'a.png': pngOf(payload) });
  for (const flag of [[], ['--raw']])
    expect((await aztec(['decode', 'a.png', ...flag], { preload: AS_TERMINAL })).stdout).toBe(
      'a\\x1b]0;x\\x07\\x1b[2J\\x9b\\x0d\\u202eb\n',
    );
  const json = (await aztec('decode a.png --json')).stdout;
  expect([/^[ -~]+\n$/.test(json), JSON.parse(json).text]).toEqual([true, payload]);
  expect((await aztec('decode a.png')).stdout).toBe(`${payload}\n`);
  expectRefusal(await aztec(['decode', '\x1b[2J\n.png']), /\\x1b\[2J\\x0a.png/);
});

test('shows progress on a terminal', async () => {
  const { aztec } = workspace({ 'a.png': pngOf('a'), 'b.png': pngOf('b') });
  expect(await aztec('decode a.png b.png', { preload: AS_TERMINAL })).toMatchObject({
    status: 0,
    stdout: 'a.png: a\nb.png: b\n',
    stderr: expect.stringContaining('1/2 files'),
  });
});

test('a closed pipe ends quietly', async () => {
  const { path } = workspace({ 'a.png': pngOf('a') });
  const child = spawn(process.execPath, [AZTEC, 'decode', ...Array(200).fill('a.png')], { cwd: path });
  child.stdout.destroy();
  expect(await Promise.all([child.stderr.toArray(), once(child, 'close')])).toEqual([[], [0, null]]);
});

test('--explain draws a symbol that was read in green, and one past repair in red', async () => {
  const matrix = encode('x'.repeat(60)).getMatrix();
  for (const top of [0, matrix.getHeight() - 6]) matrix.setRegion(0, top, matrix.getWidth(), 6);
  const { aztec, read } = workspace({ 'good.png': pngOf('a'), 'bad.png': toPNG(new AztecCode(true, 1, 1, matrix)) });
  for (const [name, status, colour] of [
    ['good', 0, 0xff53c800],
    ['bad', 1, 0xff552dff],
  ]) {
    expect((await aztec(`decode ${name}.png --explain seen.png`)).status).toBe(status);
    expect((await sharp(read('seen.png')).metadata()).format).toBe('png');
    expect(new Uint32Array((await pixelsOf(read('seen.png'))).data.buffer).includes(colour)).toBe(true);
  }
});

test('--explain draws a box around what looks like a symbol', async () => {
  const matrix = encode('Seat 12A '.repeat(20)).getMatrix();
  const core = (matrix.getWidth() >> 1) - 7;
  matrix.setRegion(core, core, 15, 15);
  const { aztec, read } = workspace({ 'a.png': toPNG(new AztecCode(true, 1, 1, matrix), { scale: 4, margin: 30 }) });
  await aztec('decode a.png --explain seen.png');
  expect(new Uint32Array((await pixelsOf(read('seen.png'))).data.buffer).includes(0xffd4b800)).toBe(true);
});

test.each([
  ['--effort max', /--effort must/],
  ['--charset x', /--charset must/],
  ['--jobs 0', /--jobs must/],
  ['--max-pages x', /--max-pages must/],
  ['--hex --raw', /cannot be used with/],
])('refuses %s', async (flags, message) => {
  expectRefusal(await workspace({ 'a.png': pngOf('a') }).aztec(`decode a.png ${flags}`), message);
});

test('--report has a line for each input, failed ones too, and never replaces one', async () => {
  const { aztec, read } = workspace({
    'a.png': pngOf('a'),
    'blank.png': await blankPng(),
    'cut.png': pngOf('a').subarray(0, 60),
  });
  const { status, stdout } = await aztec('decode a.png blank.png cut.png missing.png --report r.jsonl');
  const none = { symbols: 0, unread: [], warnings: [] };
  expect([status, stdout, jsonLines(String(read('r.jsonl')))]).toEqual([
    2,
    'a.png: a\n',
    [
      { file: 'a.png', ...none, symbols: 1 },
      { file: 'blank.png', ...none },
      { file: 'cut.png', ...none, error: { reason: 'damaged', message: expect.stringContaining('cut off') } },
      {
        file: 'missing.png',
        ...none,
        error: { reason: 'not-found', message: expect.stringContaining('no such file') },
      },
    ],
  ]);
  const [{ error }] = jsonLines((await aztec('decode a.png --max-megapixels 0.001 --report -')).stdout);
  expect(error).toEqual({ reason: 'too-large', message: expect.stringContaining('--max-megapixels raises') });
  expectRefusal(await aztec('decode a.png --report a.png'), /would overwrite its input/);
});

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { PDFDocument } from '@cantoo/pdf-lib';
import { decodeFile } from 'aztec-code/node';
import { expect, test } from 'vitest';
import { expectRefusal, jsonLines, workspace } from '../support/command.js';

const MM = 72 / 25.4;
const FONT = readFileSync(createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf'));
const listOf = (rows) => workspace({ list: ['data,who', ...rows].join('\n'), 'font.ttf': FONT });
const numbered = (count) => Array.from({ length: count }, (_, i) => `T${i},Seat ${i}`);
const sizesIn = async (pdf) =>
  (await PDFDocument.load(pdf))
    .getPages()
    .map((page) => Object.values(page.getSize()).map((side) => Math.round(side / MM)));

test('each good row gets a page, in order, and the report says which', async () => {
  const { aztec, read } = listOf(['A,a', ',empty', 'B,b']);
  const { status, stdout, stderr } = await aztec('batch list -o all.pdf --size 30mm --report -');
  expect([status, stderr]).toEqual([2, expect.stringContaining('all.pdf: 2 symbols written, 1 row failed')]);
  expect(jsonLines(stdout)).toEqual([
    { line: 2, page: 1, warnings: [] },
    { line: 3, warnings: [], error: { message: 'the data is empty' } },
    { line: 4, page: 2, warnings: [] },
  ]);
  expect((await decodeFile(read('all.pdf'))).map(({ page, text }) => page + text)).toEqual(['1A', '2B']);
  expect(await sizesIn(read('all.pdf'))).toEqual([
    [30, 30],
    [30, 30],
  ]);
});

test.each([
  ['--page A4 --size 40mm', [210, 297], 35],
  ['--page letter --size 40mm --caption who', [216, 279], 25],
  ['--page 100x50mm --size 50mm', [100, 50], 2],
  ['--page 4x2in --size 25mm --margin 0', [102, 51], 3],
])('%s fills its pages with symbols of the exact size', async (flags, size, perPage) => {
  const { aztec, read } = listOf(numbered(perPage + 1));
  expect((await aztec(`batch list -o all.pdf ${flags}`)).status).toBe(0);
  expect(await sizesIn(read('all.pdf'))).toEqual([size, size]);
  const found = await decodeFile(read('all.pdf'));
  expect(found.map(({ page, text }) => `${page} ${text}`)).toEqual(found.map((_, i) => `${i < perPage ? 1 : 2} T${i}`));
  const wanted = Number(/--size (\d+)/.exec(flags)[1]) * (flags.includes('--margin') ? 1 : 15 / 19);
  const sides = found.map(({ corners }) => (corners[1].x - corners[0].x) / MM);
  expect(sides).toEqual(Array(perPage + 1).fill(expect.closeTo(wanted, 0)));
});

test('symbols of several sizes, with long captions, never overlap', async () => {
  const rows = Array.from({ length: 24 }, (_, i) => [
    `${i}`.padEnd(1 + ((i * 37) % 150), 'x'),
    'Wm '.repeat(i) + 'W'.repeat(i),
  ]);
  const { aztec, read } = listOf(rows.map(String));
  expect((await aztec('batch list -o all.pdf --page A4 --scale 0.8mm --caption who')).status).toBe(0);
  const found = await decodeFile(read('all.pdf'));
  expect(found.map(({ text, errorsCorrected }) => [text, errorsCorrected]).sort()).toEqual(
    rows.map(([text]) => [text, 0]).sort(),
  );
});

test('a character that the font lacks makes a bad row', async () => {
  const { aztec } = listOf(['A,Zoë', 'B,Győr', 'C,東京']);
  expect((await aztec('batch list -o a.pdf --caption who')).stderr).toMatch(
    /line 3: the font lacks "ő".*--font.*1 symbol written/s,
  );
  expect((await aztec('batch list -o b.pdf --caption who --font font.ttf')).stderr).toMatch(
    /^aztec: list: line 4: the font lacks "東".*2 symbols/s,
  );
});

test('a caption whose number would be set backwards makes a bad row', async () => {
  const { stderr } = await listOf(['A,מקום', 'B,מקום 12']).aztec('batch list -o a.pdf --caption who --font font.ttf');
  expect(stderr).toMatch(/^aztec: list: line 3: the caption mixes right-to-left.*1 symbol written/s);
});

test('a run can be repeated, and only --force replaces other content', async () => {
  const { aztec, read, write } = listOf(numbered(2));
  const words = 'batch list -o all.pdf --caption who --font font.ttf';
  expect([(await aztec(words)).status, (await aztec(words)).status]).toEqual([0, 0]);
  write('all.pdf', 'other');
  expectRefusal(await aztec(`${words} --report log`), /exists with other content; --force/);
  expect(jsonLines(String(read('log'))).map(({ page, error }) => [page, error.message])).toEqual(
    Array(2).fill([undefined, expect.stringMatching(/exists/)]),
  );
  expect([String(read('all.pdf')), (await aztec(`${words} --force`)).status]).toEqual(['other', 0]);
});

test.each([
  ['-o a.pdf --page 40x40mm --size 41mm', /41 × 41 mm does not fit the page.*--size/],
  ['-o a.pdf --page A0', /--page must be A4, Letter/],
  ['-o a.pdf --caption who --font list', /--font list: this is no single TrueType/],
  ['-o a.pdf --caption nobody', /no column is named "nobody"/],
  ['-o a.png', /one PDF/],
  ['-o a.pdf -d out', /cannot be used with/],
  ['--page A4', /--page needs -o/],
  ['-o missing/a.pdf', /cannot write missing\/a.pdf/],
])('%s is refused, and nothing is written', async (flags, message) => {
  const { aztec, list } = listOf(numbered(2));
  expectRefusal(await aztec(`batch list ${flags}`), message);
  expect(list()).toEqual(['font.ttf', 'list']);
});

test('rows with the same data get one note, which --strict allows', async () => {
  const { aztec } = listOf(['A,a', 'B,b', 'A,c', 'B,d', 'A,e', 'A,f']);
  const { status, stdout, stderr } = await aztec('batch list -d out --name who --strict --report -');
  expect([status, jsonLines(stdout)[0]]).toEqual([0, { line: 2, file: 'out/a.png', warnings: [] }]);
  expect(stderr).toBe(
    'aztec: list: 4 rows have the same data as an earlier one: line 4 repeats line 2, line 5 repeats line 3, line 6 repeats line 2, …\nout: 6 symbols written\n',
  );
});

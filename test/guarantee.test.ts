import { decode, decodeAll, encode, explain, Scanner, toImageData } from 'aztec-code';
import { decodeFile, loadImage } from 'aztec-code/node';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { Random } from '../tools/scenes/random.js';
import { workspace } from './support/command.js';
import { GROUNDS, pageOf, plainSymbol, stamp, tiled } from './support/pages.js';

const textsOf = (symbols) => symbols.map(({ text }) => text).sort();
const toPng = ({ data, width, height }) =>
  sharp(data, { raw: { width, height, channels: 1 } })
    .png({ compressionLevel: 1 })
    .toBuffer();

/** A page with `across` × `across` plain symbols, each somewhere in a cell of its own. */
function pageWith(random, ground, across, cell, mostBytes) {
  const page = pageOf(across * cell, across * cell, ground);
  const symbols = Array.from({ length: across ** 2 }, () => plainSymbol(random, mostBytes));
  const middle = (index) => cell * index + cell / 2 + random.integer(-6, 6);
  for (const [i, symbol] of symbols.entries()) stamp(page, symbol, middle(i % across), middle(Math.floor(i / across)));
  return { page, texts: textsOf(symbols) };
}

describe.each(Object.keys(GROUNDS))('every plain symbol amid %s', (name) => {
  const pageFor = (seed) => {
    const random = new Random(`${name} ${seed}`);
    return pageWith(random, GROUNDS[name](random), 2, 240);
  };

  // This effort has no locator, and next to no work to spend, so only the pass that cannot miss reads them.
  test('is read in the first frame of a video, at the least effort', () => {
    for (let seed = 0; seed < 8; seed++) {
      const { page, texts } = pageFor(seed);
      expect(textsOf(new Scanner({ effort: 'fast' }).scan(page)), `seed ${seed}`).toEqual(texts);
    }
  });

  test('is read by each call', async () => {
    const { page, texts } = pageFor('calls');
    const found = [decodeAll(page), new Scanner().scan(page), await decodeFile(await toPng(page))];
    expect(found.map(textsOf)).toEqual([texts, texts, texts]);
    expect(texts).toContain(decode(page).text);
  });
});

test('a hundred plain symbols on one sheet are all read', () => {
  const { page, texts } = pageWith(new Random('sheet'), () => 255, 10, 150, 10);
  expect(textsOf(decodeAll(page))).toEqual(texts);
});

// The frames are so large that none of the four is a key frame.
test.each(Object.keys(GROUNDS))('plain symbols that come into a video amid %s are read within four frames', (name) => {
  const random = new Random(`video ${name}`);
  const { page, texts } = pageWith(random, GROUNDS[name](random), 6, 150, 10);
  const scanner = new Scanner({ effort: 'fast' });
  scanner.scan(pageOf(page.width, page.height, () => 255));
  const found = [1, 2, 3, 4].flatMap(() => scanner.scan(page));
  expect(new Set(textsOf(found))).toEqual(new Set(texts));
});

test("a page of bare bull's-eyes is searched to the end, and nothing is reported", () => {
  const page = pageOf(1000, 1000, GROUNDS["bare bull's-eyes"](new Random(1)));
  expect(explain(page)).toMatchObject({ symbols: [], unread: [], unsearched: [] });
});

describe('a page that is tiled with the cores of large symbols', () => {
  const matrix = encode('x', { layers: 20 }).getMatrix();
  const centre = matrix.getWidth() >> 1;
  const page = pageOf(
    600,
    600,
    tiled(15, 3, (u, v) => matrix.get(centre + u, centre + v)),
  );
  const symbol = plainSymbol(new Random('among cores'));
  stamp(page, symbol, 480, 480);

  test('gives its plain symbol, and says that the search was cut short', () => {
    const { symbols, unsearched } = explain(page);
    expect([textsOf(symbols), unsearched.length > 20]).toEqual([[symbol.text], true]);
  });

  test('makes the command warn, and fail if it is strict', async () => {
    const { aztec } = workspace({ 'cores.png': await toPng(page) });
    const [lenient, strict] = await Promise.all([aztec('decode cores.png'), aztec('decode cores.png --strict')]);
    expect([lenient.status, strict.status, strict.stdout]).toEqual([0, 1, `${symbol.text}\n`]);
    expect(lenient.stderr).toMatch(/the search reached its limit on work and left \d+ places/);
  });
});

test.each([
  ['wide', 3.8, 0],
  ['wide and turned', 3, 25],
  ['tall and turned', 1 / 3, 50],
])('a clear symbol whose modules are %s is read', async (_, aspect, degrees) => {
  const { width, height, data } = toImageData(encode('Seen from the side'), { scale: 4 });
  const stretched = await sharp(data, { raw: { width, height, channels: 4 } })
    .resize(Math.round(width * Math.max(1, aspect)), Math.round(height / Math.min(1, aspect)), { fit: 'fill' })
    .png()
    .toBuffer();
  const turned = await sharp(stretched).rotate(degrees, { background: '#fff' }).png().toBuffer();
  expect(textsOf(new Scanner({ effort: 'fast' }).scan(await loadImage(turned)))).toEqual(['Seen from the side']);
});

test.each([
  [3, 'more', 1],
  [3, 'less', 1],
  [4, 'more', 2],
  [4, 'less', 2],
])('a clear symbol of %i pixels per module with %s ink is read', (scale, ink, spread) => {
  const { width, height, data } = toImageData(encode('From a thermal printer'), { scale });
  const keep = ink === 'more' ? Math.min : Math.max;
  // Each dark run is longer or shorter by so many pixels, along the rows.
  const printed = pageOf(width - spread, height, (x, y) =>
    keep(data[4 * (y * width + x)], data[4 * (y * width + x + spread)]),
  );
  expect(textsOf(new Scanner({ effort: 'fast' }).scan(printed))).toEqual(['From a thermal printer']);
});

test.each([2.1, 2.25, 2.7, 2.8])('a clear symbol whose tall modules are %s pixels wide is read', async (pixels) => {
  const { width, height, data } = toImageData(encode('Seen from the side'), { scale: 8 });
  const narrow = await sharp(data, { raw: { width, height, channels: 4 } })
    .resize(Math.round((width * pixels) / 8), height, { fit: 'fill' })
    .png()
    .toBuffer();
  expect(textsOf(new Scanner({ effort: 'fast' }).scan(await loadImage(narrow)))).toEqual(['Seen from the side']);
});

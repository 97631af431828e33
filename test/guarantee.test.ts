import { decode, decodeAll, encode, explain, Scanner } from 'aztec-code';
import { decodeFile } from 'aztec-code/node';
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

// None of the four is a key frame, so they get no locator, and only the pass that cannot miss reads them.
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

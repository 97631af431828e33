import { decode, decodeAll, encode, explain, Scanner } from 'aztec-code';
import { decodeFile, loadImage } from 'aztec-code/node';
import { describe, expect, test } from 'vitest';
import { Random } from '../tools/scenes/random.js';
import { workspace } from './support/command.js';
import { textsInMidVideo } from './support/mid-video.js';
import { GROUNDS, pageOf, plainSymbol, sharpOf, stamp, tiled } from './support/pages.js';

const textsOf = (symbols) => symbols.map(({ text }) => text).sort();
const toPng = (page) => sharpOf(page).png({ compressionLevel: 1 }).toBuffer();

/** A page with `across` × `across` plain symbols, each somewhere in a cell of its own. */
function pageWith(random, ground, across, cell, symbolFor = () => plainSymbol(random, 10)) {
  const page = pageOf(across * cell, across * cell, ground);
  const symbols = Array.from({ length: across ** 2 }, symbolFor);
  const middle = (index) => cell * index + cell / 2 + random.integer(-6, 6);
  for (const [i, symbol] of symbols.entries()) stamp(page, symbol, middle(i % across), middle(Math.floor(i / across)));
  return { page, texts: textsOf(symbols) };
}

describe.each(Object.keys(GROUNDS))('every plain symbol amid %s', (name) => {
  const pageFor = (seed) => {
    const random = new Random(`${name} ${seed}`);
    return pageWith(random, GROUNDS[name](random), 2, 240, () => plainSymbol(random));
  };

  test('is read in the first frame of a video, at the least effort', () => {
    for (let seed = 0; seed < 8; seed++) {
      const { page, texts } = pageFor(seed);
      expect(textsOf(new Scanner({ effort: 'fast' }).scan(page)), `seed ${seed}`).toEqual(texts);
    }
  });

  test('is read within four frames of a video, at the least effort', () => {
    const random = new Random(`video ${name}`);
    const crowded = pageWith(random, GROUNDS[name](random), 6, 150);
    for (const [i, { page, texts }] of [crowded, ...[0, 1, 2, 3, 4, 5, 6, 7].map(pageFor)].entries())
      expect(textsInMidVideo(page), `page ${i}`).toEqual([...new Set(texts)]);
  });

  test.each([75, 50])('is read from a JPEG of quality %i, if it is not pale', async (quality) => {
    const random = new Random(`JPEG ${name}`);
    const look = () => ({ ...plainSymbol(random, 10), ink: 0, paper: 255 });
    const { page, texts } = pageWith(random, GROUNDS[name](random), 4, 150, look);
    const jpeg = await sharpOf(page).jpeg({ quality }).toBuffer();
    expect(textsOf(decodeAll(await loadImage(jpeg), { effort: 'fast' }))).toEqual(texts);
  });

  test('is read by each call', async () => {
    const { page, texts } = pageFor('calls');
    const found = [decodeAll(page), new Scanner().scan(page), await decodeFile(await toPng(page))];
    expect(found.map(textsOf)).toEqual([texts, texts, texts]);
    expect(texts).toContain(decode(page).text);
  });
});

test('a hundred plain symbols on one sheet are all read', () => {
  const { page, texts } = pageWith(new Random('sheet'), () => 255, 10, 150);
  expect(textsOf(decodeAll(page))).toEqual(texts);
});

test('small symbols that were turned a little without smoothing are read within four frames', () => {
  const random = new Random('jagged');
  const jagged = () => ({ ...plainSymbol(random, 10), scale: 3, angle: random.range(-0.08, 0.08), samples: 1 });
  for (let sheet = 0; sheet < 8; sheet++) {
    const { page, texts } = pageWith(random, () => 255, 10, 100, jagged);
    expect(textsInMidVideo(page), `sheet ${sheet}`).toEqual([...new Set(texts)]);
  }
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

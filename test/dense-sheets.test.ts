import { decodeAll, encode, explain } from 'aztec-code';
import { loadImage } from 'aztec-code/node';
import { expect, test } from 'vitest';
import { Random } from '../tools/scenes/random.js';
import { GROUNDS, pageOf, sharpOf, stamp } from './support/pages.js';

const ACROSS = 7;
const TEXTS = Array.from({ length: ACROSS ** 2 }, (_, i) => `Seat ${i}`);

/** Rows of symbols of 15 modules, 22 modules apart, turned about the middle of the page. */
function sheet(ground, scale, angle) {
  const side = 240 * scale;
  const page = pageOf(side, side, ground);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  for (const [i, text] of TEXTS.entries()) {
    const [u, v] = [i % ACROSS, Math.floor(i / ACROSS)].map((place) => 22 * scale * (place - 3));
    const symbol = { matrix: encode(text).getMatrix(), scale, angle, margin: 1, ink: 0, paper: 255 };
    stamp(page, symbol, Math.round(side / 2 + cos * u - sin * v), Math.round(side / 2 + sin * u + cos * v));
  }
  return page;
}

test.each([
  ['shrunk to 1.04 pixels per module', 8, (picture) => picture.resize(250)],
  ['under a blur of 0.7 modules', 3, (picture) => picture.blur({ sigma: 2.1, minAmplitude: 0.02 })],
])('nineteen in twenty labels are read on sheets that are %s', async (_, scale, spoil) => {
  const found = [];
  for (const angle of [0, 0.3]) {
    const file = await spoil(sharpOf(sheet(() => 255, scale, angle)))
      .png()
      .toBuffer();
    found.push(...decodeAll(await loadImage(file)).map(({ text }) => text));
  }
  expect(TEXTS).toEqual(expect.arrayContaining(found));
  expect(found.length).toBeGreaterThanOrEqual(0.95 * 2 * TEXTS.length);
});

test.each(Object.keys(GROUNDS))('what lies past the ends of the rows is not reported as a label: %s', (name) => {
  const { symbols, unread, unsearched } = explain(sheet(GROUNDS[name](new Random(name)), 3, 0));
  expect([symbols.length, unread]).toEqual([TEXTS.length, []]);
  // Each bare bull's-eye looks like a rune, so hundreds of them use up the picture's work, and the reader says so.
  expect(unsearched.length > 0).toBe(name === "bare bull's-eyes");
});

test.each([2, 3, 4, 5])('the gutters between plain labels of %i pixels per module make no likely region', (scale) => {
  const { symbols, regions } = explain(sheet(() => 255, scale, 0));
  expect([symbols.length, regions.filter(({ score }) => score > 2)]).toEqual([TEXTS.length, []]);
});

test.each([0.5, 0.75])('a sheet of 1.1 pixels per module that is turned by %s radians is read', async (angle) => {
  const file = await sharpOf(sheet(() => 255, 8, angle))
    .resize(262)
    .png()
    .toBuffer();
  const found = decodeAll(await loadImage(file)).map(({ text }) => text);
  expect(TEXTS).toEqual(expect.arrayContaining(found));
  expect(found.length).toBeGreaterThanOrEqual(0.9 * TEXTS.length);
});

import { expect, test } from 'vitest';
import { offCentre, scene, TICKET } from '../../../../../test/support/scene.js';
import { grey } from '../../../../../tools/scenes/sheet.js';
import { decode, encode, encodeRune, explain, explainStill, toImageData } from '../../index.js';

const torn = (u, v) => (u + v > 12 || u < -11 ? grey(210) : null);

test.each([
  ['damaged', { over: [torn] }],
  ['cut-off', { centre: [50, 50] }],
  ['glare', { light: (level, x) => (Math.abs(x - 150) > 55 ? 255 : level) }],
  ['too-small', { scale: 1.7, blur: 0.3, over: [torn] }],
  ['blurred', { defocus: 5, over: [torn] }],
])('a symbol that is %s is reported once, where it is', async (reason, look) => {
  const shot = await scene(look);
  const { symbols, unread } = explain(shot.image);
  expect([symbols, unread.map((seen) => seen.reason)]).toEqual([[], [reason]]);
  const [a, , c] = unread[0].corners;
  expect(offCentre(shot, (a.x + c.x) / 2, (a.y + c.y) / 2)).toBeLessThan(5);
});

test('a still gets the colour channels only if a symbol is expected', () => {
  const image = toImageData(TICKET, { scale: 3, foreground: '#0000ff', background: '#ff0000' });
  expect([explainStill(image).symbols.length, explainStill(image, { expectsSymbol: false }).symbols.length]).toEqual([
    1, 0,
  ]);
});

test.each([2, 3, 7, 13, 20, 27])('corners are within a tenth of a module at %i pixels per module', (scale) => {
  for (const symbol of [
    encodeRune(9),
    ...[-1, -2, -3, -4, 2, 5, 12].map((layers) => encode('Ticket#12', { layers })),
  ]) {
    const [near, far] = [2 * scale, (2 + symbol.getSize()) * scale];
    const { corners } = decode(toImageData(symbol, { scale }));
    const truth = [
      [near, near],
      [far, near],
      [far, far],
      [near, far],
    ];
    expect(Math.max(...truth.map(([x, y], i) => Math.hypot(corners[i].x - x, corners[i].y - y))) / scale).toBeLessThan(
      0.1,
    );
  }
});

test('reads a symbol scaled without smoothing, from 1 to 3 pixels per module', () => {
  const { data, width: side } = toImageData(TICKET, { scale: 1 });
  const missed = [];
  for (let scale = 1; scale <= 3; scale += 0.02) {
    const width = Math.round(side * scale);
    const from = (pixel) => Math.floor(((pixel + 0.5) * side) / width);
    const pixels = Uint8Array.from(
      { length: width * width },
      (_, i) => data[4 * (from(Math.floor(i / width)) * side + from(i % width))],
    );
    if (!decode({ data: pixels, width, height: width })) missed.push(scale);
  }
  expect(missed).toEqual([]);
});

import { expect, test } from 'vitest';
import { Random } from '../../../../../tools/scenes/random.js';
import { encode, encodeRune, explain, toImageData } from '../../index.js';

function underLogo(symbol, scale, modules) {
  const image = toImageData(symbol, { scale });
  const from = (image.width - scale * modules) >> 1;
  for (let y = from; y < image.height - from; y++)
    for (let x = from; x < image.width - from; x++) image.data.set([200, 0, 0], 4 * (y * image.width + x));
  return image;
}

test.each([3, 5, 7, 9])('a symbol of %i pixels per module under a large logo is a suspect', (scale) => {
  const random = new Random('logos');
  const counts = Array.from({ length: 12 }, (_, i) => {
    const { symbols, suspects } = explain(underLogo(encode(random.bytes(200 + 25 * i)), scale, 21));
    return [symbols.length, Math.min(1, suspects.length)];
  });
  expect(counts).toEqual(Array(12).fill([0, 1]));
});

/** With the ring around its bull's-eye, which gives its size, rubbed out. */
function withoutModeMessage(symbol, scale) {
  const image = toImageData(symbol, { scale });
  const middle = image.width / 2;
  for (let at = 0; at < image.width ** 2; at++) {
    const offsets = [at % image.width, Math.floor(at / image.width)].map((pixel) => Math.abs(pixel + 0.5 - middle));
    if (Math.round(Math.max(...offsets) / scale) === 5) image.data.fill(255, 4 * at, 4 * at + 4);
  }
  return image;
}

test.each([
  ['a symbol', encode('Row 7')],
  ['a rune', encodeRune(7)],
])('%s whose mode message is lost is one suspect, around its clear eye', (_, symbol) => {
  const image = withoutModeMessage(symbol, 4);
  const { symbols, unread, suspects } = explain(image);
  expect([symbols.length, unread.length, suspects.length]).toEqual([0, 0, 1]);
  expect(Math.abs(suspects[0].x + suspects[0].width / 2 - image.width / 2)).toBeLessThan(8);
});

import { expect, test } from 'vitest';
import { Random } from '../../../../../tools/scenes/random.js';
import { encode, explain, toImageData } from '../../index.js';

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

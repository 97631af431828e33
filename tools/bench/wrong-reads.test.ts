import { expect, test } from 'vitest';
import { tallyWrongReads } from './wrong-reads.js';

test.each([
  ['normal', 280],
  ['thorough', 70],
])('the %s effort finds no payload in %i images that hold none', async (effort, count) => {
  const tallies = Object.values(await tallyWrongReads(count, effort, effort));
  expect(tallies.map(({ images, wrong }) => [images, wrong])).toEqual(Array(7).fill([count / 7, []]));
  // Noise, print and other barcodes are not taken for unread symbols either.
  expect([0, 1, 2, 5].map((kind) => tallies[kind].unread)).toEqual([[], [], [], []]);
});

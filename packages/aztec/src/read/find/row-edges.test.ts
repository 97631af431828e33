import { expect, test } from 'vitest';
import { Plane } from '../pixels/plane.js';
import { findEdges } from './row-edges.js';

const asGrey = (levels) => Uint8Array.from(levels);
const asRgba = (levels) => Int32Array.from(levels, (level) => level * 0x10101 - 2 ** 24);

function edgesOf(pixels, spacing = 1) {
  const edges = new Float64Array(pixels.length);
  return [...edges.subarray(0, findEdges(new Plane(pixels, pixels.length, 1), 0, spacing, edges))];
}

test.each([
  ['grey', asGrey],
  ['RGBA', asRgba],
])('in a %s row, a slope is one edge, a turn is two, and a gentle step is none', (_, pack) => {
  expect(edgesOf(pack([0, 40, 80, 80, 90, 200, 100, 100, 50]))).toEqual([1.5, 5, 6, 8]);
});

test('an edge is placed by the grey of the pixel that it cuts through', () => {
  expect(edgesOf(asGrey([0, 50, 200, 200, 50, 0]))).toEqual([1.75, 4.25]);
});

test('ripples between strong edges are dropped, but not the six edges of a pale eye between them', () => {
  expect(edgesOf(asGrey([0, 255, 230, 255, 230, 230, 0]))).toEqual([1, 6]);
  const paleEye = [128, 128, 80, 80, 128, 128, 80, 80, 128, 128, 80, 80, 128, 128];
  expect(edgesOf(asGrey([255, 0, 255, 0, ...paleEye, 0, 255, 0, 255])).slice(4, -4)).toEqual([6, 8, 10, 12, 14, 16]);
});

test.each([1, 3, 9])('a very long row has all its edges once, with samples %i pixels apart', (spacing) => {
  // Each slope takes two steps, so among the shifts some lie across every joint between two pieces of the row.
  const wave = [0, 0, 100, 200, 200, 100];
  for (let shift = 0; shift < wave.length; shift++) {
    const samples = Array.from({ length: 9000 }, (_, x) => wave[(x + shift) % wave.length]);
    const levels = samples.flatMap((level) => Array(spacing).fill(level));
    const middles = samples.flatMap((level, x) => (level === 100 ? [x + 0.5] : []));
    const isWhole = (x) => x > 2 && x < samples.length - 2;
    for (const pack of [asGrey, asRgba])
      expect(edgesOf(pack(levels), spacing).filter(isWhole)).toEqual(middles.filter(isWhole));
  }
});

import { expect, test } from 'vitest';
import { Plane } from '../pixels/plane.js';
import { findEdges } from './row-edges.js';

const asGrey = (levels) => Uint8Array.from(levels);
const asRgba = (levels) => Int32Array.from(levels, (level) => level * 0x10101 - 2 ** 24);

function edgesOf(pixels, spacing = 1) {
  const edges = new Int32Array(pixels.length);
  return [...edges.subarray(0, findEdges(new Plane(pixels, pixels.length, 1), 0, spacing, edges))];
}

test.each([
  ['grey', asGrey],
  ['RGBA', asRgba],
])('in a %s row, a slope is one edge, a turn is two, and a gentle step is none', (_, pack) => {
  expect(edgesOf(pack([0, 40, 80, 80, 90, 200, 100, 100, 50]))).toEqual([1, 5, 6, 8]);
});

test('an edge is at the middle of its slope', () => {
  expect(edgesOf(asGrey([0, 25, 230, 255, 255, 165, 90, 0]))).toEqual([2, 6]);
});

test('edges through the middles of pixels keep their distances', () => {
  expect(edgesOf(asGrey([0, 128, 255, 128, 0, 128, 255, 128, 0]))).toEqual([1, 3, 5, 7]);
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
    const starts = samples.flatMap((level, x) => (x > 1 && level === 100 ? [x] : []));
    for (const pack of [asGrey, asRgba]) expect(edgesOf(pack(levels), spacing).filter((x) => x > 1)).toEqual(starts);
  }
});

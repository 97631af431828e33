import { expect, test } from 'vitest';
import {
  BinaryBitmap,
  GlobalHistogramBinarizer,
  HybridBinarizer,
  NotFoundException,
  PlanarYUVLuminanceSource,
  RGBLuminanceSource,
} from '../index.js';

const levels = (source) => [...source.getMatrix()];
const sourceOf = (side, levelAt) =>
  new RGBLuminanceSource(
    Uint8ClampedArray.from({ length: side * side }, (_, i) => levelAt(i % side, Math.floor(i / side))),
    side,
    side,
  );
const isDark = (x, y) => (Math.floor(x / 5) + Math.floor(y / 3)) % 2 === 0;

function mistakes(binarizer, truth) {
  const matrix = new BinaryBitmap(binarizer).getBlackMatrix();
  const side = matrix.getWidth();
  return Array.from({ length: side * side }).filter(
    (_, i) => matrix.get(i % side, Math.floor(i / side)) !== truth(i % side, Math.floor(i / side)),
  ).length;
}

test('takes ARGB in both argument orders, and RGBA bytes', () => {
  const argb = [0xff000000, 0xffffffff, 0xffff0000, 0xff00ff00];
  expect(levels(new RGBLuminanceSource(2, 2, argb))).toEqual([0, 255, 63, 127]);
  expect(levels(new RGBLuminanceSource(Int32Array.from(argb), 2, 2))).toEqual([0, 255, 63, 127]);
  expect(levels(new RGBLuminanceSource(2, 1, [0x000000, 0xffffff]))).toEqual([0, 255]);
  expect(levels(new RGBLuminanceSource(Uint8ClampedArray.of(0, 255, 0, 255), 1, 1))).toEqual([127]);
  expect(() => new RGBLuminanceSource(3, 3, argb)).toThrow(/at least 9/);
});

test('puts transparency behind ink of either colour', () => {
  expect(levels(new RGBLuminanceSource(2, 1, [0xff000000, 0]))).toEqual([0, 255]);
  expect(levels(new RGBLuminanceSource(2, 1, [0xffffffff, 0x00ffffff]))).toEqual([255, 0]);
});

test('crops, turns, mirrors and inverts', () => {
  const frame = Uint8Array.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 128, 128, 128);
  const source = new PlanarYUVLuminanceSource(frame, 3, 3, 0, 1, 3, 2, false);
  expect([...source.getRow(1)]).toEqual([7, 8, 9]);
  expect(levels(source.crop(1, 0, 2, 2))).toEqual([5, 6, 8, 9]);
  expect(levels(source.rotateCounterClockwise())).toEqual([6, 9, 5, 8, 4, 7]);
  expect([levels(source.invert().crop(0, 0, 1, 1)), [...source.invert().getRow(0)]]).toEqual([[251], [251, 250, 249]]);
  expect(source.invert().invert()).toBe(source);
  expect(levels(new PlanarYUVLuminanceSource(frame, 3, 3, 1, 0, 2, 2, true))).toEqual([3, 2, 6, 5]);
  expect(frame[1]).toBe(2);
  expect(() => source.crop(2, 0, 2, 1)).toThrow(/width/);
});

test('both binarizers split an evenly lit image exactly', () => {
  const source = sourceOf(90, (x, y) => (isDark(x, y) ? 40 : 130) + ((x * 7 + y * 13) % 9));
  for (const Kind of [GlobalHistogramBinarizer, HybridBinarizer]) expect(mistakes(new Kind(source), isDark)).toBe(0);
  expect([...new BinaryBitmap(new HybridBinarizer(source)).getBlackRow(4)]).toEqual(
    Array.from({ length: 90 }, (_, x) => isDark(x, 4)),
  );
});

test('only the hybrid one follows a shadow', () => {
  const source = sourceOf(120, (x, y) => (isDark(x, y) ? 0 : 70) + 1.5 * x);
  expect(mistakes(new HybridBinarizer(source), isDark)).toBe(0);
  expect(mistakes(new GlobalHistogramBinarizer(source), isDark)).toBeGreaterThan(1000);
});

test('the hybrid one keeps a large dark area dark', () => {
  const inside = (x, y) => x >= 16 && x < 144 && y >= 16 && y < 144;
  expect(mistakes(new HybridBinarizer(sourceOf(160, (x, y) => (inside(x, y) ? 90 : 200))), inside)).toBe(0);
});

test('a blank image has no global threshold', () => {
  expect(() => new GlobalHistogramBinarizer(sourceOf(20, () => 99)).getBlackMatrix()).toThrow(NotFoundException);
});

import { expect, test } from 'vitest';
import { ample, scene, TICKET } from '../../../../../test/support/scene.js';
import { decode, toImageData } from '../../index.js';
import { Square } from '../common/square.js';
import { Perspective } from '../geometry/perspective.js';
import { colourViews, greyViews } from './grey-views.js';
import { checkImage } from './image.js';
import { Plane } from './plane.js';
import { sampleSquare } from './sample-square.js';
import { withoutShadows } from './shadow.js';

const ramp = { data: Uint8Array.from({ length: 64 * 64 }, (_, i) => 2 * (i % 64) + (i >> 6)), width: 64, height: 64 };
const levelAt = (plane, x, y) => {
  const out = new Float32Array(1);
  plane.sample(Float64Array.of(x, y), 1, out);
  return out[0];
};

test('every resolution of a plane has the same level at the same place', () => {
  const plane = greyViews(checkImage(ramp)).next().value;
  const part = plane.window({ left: 7, top: 16, width: 47, height: 40 }).half();
  for (const version of [plane, plane.half(), plane.half().half(), part])
    expect(Math.abs(levelAt(version, 30.25, 32.5) - (2 * 29.75 + 32))).toBeLessThan(1.6);
});

test.each([
  ['yuv', 1],
  ['gray', 1],
  ['rgb', 3],
  ['rgba', 4],
  ['bgra', 4],
])('reads %s with any padding, and none on the last row', (format, depth) => {
  const { data, width, height } = toImageData(TICKET, { scale: 3 });
  for (const padding of [0, 5, 16]) {
    const stride = depth * width + padding;
    const bytes = new Uint8Array(stride * height - padding).fill(99);
    for (let i = 0; i < width * height; i++)
      bytes.set(data.subarray(4 * i, 4 * i + depth), Math.floor(i / width) * stride + (i % width) * depth);
    expect(decode({ data: bytes.buffer, width, height, stride, format })?.errorsCorrected).toBe(0);
    expect(() => decode({ data: bytes.subarray(1), width, height, stride, format })).toThrow(/at least \d+ bytes/);
  }
});

test('a stride needs a format, and room for a row', () => {
  expect(() => decode({ ...ramp, width: 60, stride: 64 })).toThrow(/^format must be given with a stride/);
  expect(() => decode({ ...ramp, stride: 63, format: 'grey' })).toThrow(/^stride must/);
});

test('a hard shadow is taken out, and even light is left alone', async () => {
  const whole = { left: 0, top: 0, width: 300, height: 300 };
  const shaded = await scene({ scale: 3, light: (level, x, y) => (x + 0.4 * y > 200 ? level / 2 : level) });
  const paper = new Square(shaded.map, 45);
  const even = withoutShadows(shaded.plane, whole, paper, ample());
  expect(levelAt(even, 260, 150) / levelAt(even, 40, 150)).toBeCloseTo(1, 0.5);
  expect(withoutShadows((await scene({ scale: 3 })).plane, whole, paper, ample())).toBeNull();
});

test.each([4, 5, 6, 7, 10])('halving a grey plane of width %i averages each block', (width) => {
  const data = Uint8Array.from({ length: 2 * width }, (_, i) => (i * 97) & 255);
  const half = greyViews(checkImage({ data, width, height: 2 }))
    .next()
    .value.half();
  const means = Array.from(
    { length: width >> 1 },
    (_, x) => (data[2 * x] + data[2 * x + 1] + data[width + 2 * x] + data[width + 2 * x + 1] + 2) >> 2,
  );
  expect([...half.grey.subarray(0, width >> 1)]).toEqual(means);
});

test('a colour channel is searched only if it has detail that grey lacks', () => {
  const channelsOf = (foreground, background) =>
    [...colourViews(checkImage(toImageData(TICKET, { scale: 3, foreground, background })))].length;
  expect([channelsOf('#00f', '#f00'), channelsOf('#004', '#fe8')]).toEqual([2, 0]);
});

test.each([1, 13, 32, 33, 153])('a square of side %i is sampled around the origin, in reading order', (side) => {
  const ramp = new Plane(
    Uint8Array.from({ length: 160 * 160 }, (_, at) => ((at % 160) + 3 * Math.floor(at / 160)) & 255),
    160,
    160,
  );
  const out = new Float32Array(side * side);
  sampleSquare(ramp, new Perspective(1, 0, 80.5, 0, 1, 80.5), side, out);
  const first = 80 - (side >> 1);
  expect(out).toEqual(out.map((_, at) => (first + (at % side) + 3 * (first + Math.floor(at / side))) & 255));
});

test.each([
  ['grey', (levels) => levels],
  ['RGBA', (levels) => Int32Array.from(levels, (level) => 0xff000000 | (level * 0x10101))],
])('a line of a %s plane is copied to its place, whether short or long', (_, pixelsOf) => {
  const plane = new Plane(pixelsOf(ramp.data), 64, 64);
  for (const count of [5, 60]) {
    const out = new Uint8Array(count + 4);
    plane.readLine(66, count, out, 3);
    expect([...out]).toEqual([0, 0, 0, ...ramp.data.subarray(66, 66 + count), 0]);
  }
});

test('colour is sampled as its grey is, amid like pixels and across an edge', () => {
  const levels = Uint8Array.from({ length: 36 }, (_, i) => (i % 6 < 3 || i < 12 ? 40 : 200));
  const rgba = new Plane(
    Int32Array.from(levels, (level) => 0xff000000 | (0x10101 * level)),
    6,
    6,
  );
  for (let i = 0; i < 400; i++) {
    const [x, y] = [0.3 * (i % 20), 0.3 * Math.floor(i / 20)];
    expect(levelAt(rgba, x, y)).toBe(levelAt(new Plane(levels, 6, 6), x, y));
  }
});

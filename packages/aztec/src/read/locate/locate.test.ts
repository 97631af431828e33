import { expect, test } from 'vitest';
import { offCentre, scene, TICKET } from '../../../../../test/support/scene.js';
import { hash } from '../../../../../tools/scenes/random.js';
import { blotLayer, grey } from '../../../../../tools/scenes/sheet.js';
import { Plane } from '../pixels/plane.js';
import { coarserExcess } from './coarse-features.js';
import { Level } from './level.js';
import { Locator, MAX_COARSER_EXCESS } from './locate.js';
import { Network, WEIGHT_UNIT } from './network.js';

const regionsOf = (plane, isCovered = () => false) => [
  ...new Locator(plane, { reads: 0, otherCodes: 0, isCovered }).regions(0),
];
const planeOf = (side, levelAt) =>
  new Plane(
    Uint8Array.from({ length: side * side }, (_, i) => levelAt(i % side, Math.floor(i / side))),
    side,
    side,
  );

test.each([
  ['small', { scale: 1.5, blur: 0.3 }],
  ['plain', { scale: 3 }],
  ['large', { scale: 11, width: 700, height: 700, centre: [330, 360] }],
  ['punched', { scale: 4, over: [blotLayer(grey(210), 0, 0, 6)] }],
  ['blurred', { scale: 4, defocus: 4.5 }],
  ['dim', { scale: 4, light: (level) => 20 + level / 6 }],
])('a %s symbol is one region, with its middle, extent and module size', async (name, look) => {
  const shot = await scene(look);
  const [region, ...others] = regionsOf(shot.plane);
  expect(others.filter(({ score }) => score > 0.75 * region.score)).toEqual([]);
  expect(offCentre(shot, region.x, region.y)).toBeLessThan(6);
  expect(Math.abs(Math.log2(region.moduleSize / look.scale))).toBeLessThan(0.5);
  expect(Math.abs(Math.log2(region.width / (1.25 * TICKET.getSize() * look.scale)))).toBeLessThan(0.7);
  if (name === 'blurred' || name === 'large') expect(region.blur > 0.35).toBe(name === 'blurred');
});

test.each([
  ['blurred', { defocus: 4.5 }],
  ['dim', { light: (level) => 20 + level / 6 }],
])('a %s light symbol scores nearly as a dark one does', async (_, look) => {
  const { plane } = await scene({ scale: 4, ...look });
  const negative = planeOf(plane.width, (x, y) => 255 - plane.level(y * plane.stride + x));
  expect(regionsOf(negative)[0].score).toBeGreaterThan(regionsOf(plane)[0].score - 2);
});

test.each([
  ['a blank', () => 200],
  // Grain on black does look like a symbol at night, so the ramp starts at a dark grey.
  ['a ramp with grain', (x, y) => 30 + x / 3 + (hash(x, y) & 15)],
  ['stripes', (x) => (x & 4 ? 30 : 220)],
  ['a grille', (x, y) => (Math.hypot((x % 9) - 4, (y % 9) - 4) < 3 ? 30 : 220)],
])('%s has no region', (_, levelAt) => {
  expect(regionsOf(planeOf(600, levelAt)).filter(({ score }) => score > 2)).toEqual([]);
});

test('large modules are left to a coarser level, which keeps all their seeds', () => {
  // They are shifted against the blocks, so that every level sees their edges.
  const moduleOf = (pixel) => Math.floor((pixel + 5) / 8);
  const finest = new Level(planeOf(512, (x, y) => 255 * (hash(moduleOf(x), moduleOf(y)) & 1)));
  const shareLeft = (level) =>
    level.seeds().filter((at) => coarserExcess(level, at) > MAX_COARSER_EXCESS).length / level.seeds().length;
  expect(shareLeft(finest)).toBeGreaterThan(0.5);
  expect(shareLeft(finest.coarser.coarser)).toBe(0);
});

test('a patch of larger modules amid fine ones gets a region of its own', () => {
  const isInPatch = (x, y) => Math.max(Math.abs(x - 150), Math.abs(y - 150)) < 35;
  const plane = planeOf(300, (x, y) => {
    const size = isInPatch(x, y) ? 4.6 : 2;
    return 255 * (hash(Math.floor((x + 1) / size), Math.floor((y + 1) / size)) & 1);
  });
  const inPatch = regionsOf(plane).filter(({ x, y, moduleSize }) => isInPatch(x, y) && moduleSize > 3.5);
  expect(inPatch).toHaveLength(1);
});

test('what is covered makes no region', async () => {
  const shot = await scene({ scale: 3 });
  expect(regionsOf(shot.plane, (x, y) => offCentre(shot, x, y) < 34)).toEqual([]);
});

test("a level's sums are those of its blocks", () => {
  const level = new Level(planeOf(90, (x, y) => 255 * (hash(x >> 1, y >> 1) & 1)));
  const { grey: pixels, width } = level.plane;
  for (let cell = 0; cell < level.straight.length; cell++) {
    const sums = [0, 0, 0];
    for (const [dx, dy] of [0, 1, 2, 3].map((i) => [2 * (i & 1), i & 2])) {
      const at = (4 * Math.floor(cell / level.columns) + dy) * width + 4 * (cell % level.columns) + dx;
      const [a, b, c, d] = [0, 1, width, width + 1].map((step) => pixels[at + step]);
      for (const [i, step] of [a - b + c - d, a + b - c - d, a - b - c + d].entries()) sums[i] += Math.abs(step);
    }
    expect([level.straight[cell] & 0xffff, level.straight[cell] >> 16, level.diagonal[cell]]).toEqual(sums);
  }
});

test('a network cuts off its hidden units, but not its outputs', () => {
  const hidden = [
    [1, 0, 0],
    [0, -1, 1],
    [1, 1, 0],
    [0, 0, 0],
    [2, 0, -1],
  ];
  const network = new Network(
    [hidden, [[1, 1, -2, 1, 0.5, 1]]].map((rows) => rows.map((row) => row.map((weight) => weight / WEIGHT_UNIT))),
  );
  expect(network.run(Float64Array.of(2, 3))[0]).toBe(2 + 0 - 2 * 5 + 0 + 3 / 2 + 1);
});

import { expect, test } from 'vitest';
import { offCentre, scene, TICKET } from '../../../../../test/support/scene.js';
import { Random } from '../../../../../tools/scenes/random.js';
import { blotLayer, grey } from '../../../../../tools/scenes/sheet.js';
import { encode } from '../../index.js';
import { align, findShift } from './align.js';
import { confirms } from './confirm.js';
import { takePatch } from './patch.js';
import { searchStack } from './search-stack.js';
import { SEEN, Stack } from './stack.js';
import { Track } from './track.js';

const RADIUS = (TICKET.getSize() >> 1) + 3;

async function patchOf(look) {
  const { plane, map } = await scene(look);
  return takePatch(plane, map, RADIUS);
}

test('a patch runs from ink to paper, and gives no weight to what glare hides', async () => {
  const { side, cells, weights } = await patchOf({ over: [blotLayer(grey(255), 12, 0, 4)] });
  const centre = (side * side) >> 1;
  expect([cells[centre] < 0.25, cells[centre + 1] > 0.75]).toEqual([true, true]);
  expect([weights[centre] >= SEEN, weights[centre + 12] >= SEEN]).toEqual([true, false]);
});

test('a frame that has moved and turned is laid over the stack to a tenth of a module', async () => {
  const [first, moved] = [await scene(), await scene({ centre: [171, 127], angle: 0.33, seed: 2 })];
  const mean = takePatch(first.plane, first.map, RADIUS);
  const map = align(moved.plane, findShift(moved.plane, first.map, mean), mean);
  expect(offCentre(moved, map.x0, map.y0)).toBeLessThan(0.1);
  expect(Math.abs(map.x(20, 20) - moved.map.x(20, 20))).toBeLessThan(0.5);
});

test('a stack averages noise away', async () => {
  const clean = await patchOf({ noise: 0 });
  const stack = new Stack(await patchOf({ noise: 70 }));
  const before = stack.likeness(clean);
  for (let seed = 2; seed <= 8; seed++) stack.add(await patchOf({ noise: 70, seed }));
  expect([stack.frames, 1 - stack.likeness(clean) < (1 - before) / 3]).toEqual([8, true]);
});

test('a frame confirms its own ticket, and not one that differs in one byte', async () => {
  const bytes = new Random('twins').bytes(90);
  const [own, twin] = await Promise.all(
    [1, 2].map((last) => patchOf({ symbol: encode(bytes.with(-1, last), { layers: 6 }) })),
  );
  const { reading } = searchStack(new Stack(own)).at(-1);
  expect([confirms(own, reading), confirms(twin, reading)]).toEqual([true, false]);
});

test.each([
  ['only its core, if the frames are clean', 2, false],
  ['the whole symbol, if noise may be what hides its size', 50, true],
])('the track of an eye with no mode message adds up %s', async (_, noise, isRead) => {
  const first = await scene({ noise, scale: 2.5 });
  const track = new Track(first.plane, { eye: first.eye, modes: [], sure: false });
  const follow = async (seed) => track.follow((await scene({ noise, scale: 2.5, seed })).plane, undefined);
  expect([await follow(2), await follow(3)].some(Boolean)).toBe(isRead);
  // The core of a real symbol tells its size, so that is read a little later.
  expect([await follow(4), await follow(5), await follow(6)].at(-1)?.symbol.getMatrix()).toEqual(TICKET.getMatrix());
});

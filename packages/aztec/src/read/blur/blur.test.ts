import { expect, test } from 'vitest';
import { ample, meshError, scene } from '../../../../../test/support/scene.js';
import { sizeOf } from '../../symbol/sizes.js';
import { Budget } from '../common/budget.js';
import { toSquare } from '../common/kernel.js';
import { Perspective } from '../geometry/perspective.js';
import { ATTEMPTS } from '../search/attempts.js';
import { fitCore } from './fit-core.js';

test('a defocus that swaps the rings is read from a poor map, with its polarity put right', async () => {
  const shot = await scene({ defocus: 7 });
  const eye = { ...shot.eye, inverted: true, map: shot.map.after(new Perspective(1.02, 0, 0.1, 0, 0.98, 0)) };
  const [first] = ATTEMPTS.blurred({
    source: shot.plane,
    eye,
    size: sizeOf(false, 6),
    budget: ample(),
  });
  expect([first.inverted, meshError(first.mesh, shot, 20) < 0.25]).toEqual([false, true]);
});

test("a shake's kernel is a streak, and a lens's is round", async () => {
  const roundness = async (look) => {
    const { plane, eye } = await scene(look);
    const taps = toSquare(fitCore(plane, eye, ample())[0].kernel);
    const pairs = [
      [taps[2][1], taps[1][2]],
      [taps[1][1], taps[1][3]],
    ];
    return Math.min(...pairs.map((pair) => Math.min(...pair) / Math.max(...pair)));
  };
  expect(await roundness({ defocus: 6 })).toBeGreaterThan(0.7);
  expect(await roundness({ shake: 13 })).toBeLessThan(0.3);
});

test('the modules that a matcher has no work left for say nothing', async () => {
  const { plane, eye } = await scene({ defocus: 5 });
  const cornerInk = (budget) => {
    const [{ grid }] = ATTEMPTS.blurred({ source: plane, eye, size: sizeOf(false, 6), budget });
    return Math.abs(grid.ink[grid.side + 1]);
  };
  expect(cornerInk(ample())).toBeGreaterThan(0.3);
  expect(cornerInk(new Budget(0))).toBe(0);
});

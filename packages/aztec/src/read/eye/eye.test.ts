import { expect, test } from 'vitest';
import { ample, offCentre, scene } from '../../../../../test/support/scene.js';
import { blotLayer, grey } from '../../../../../tools/scenes/sheet.js';
import { fitBlurredEye } from './blurred-eye.js';
import { fitEye } from './fit-eye.js';
import { fitHiddenEye } from './hidden-eye.js';

const near = { x: 153, y: 137, moduleSize: 4.2, score: 1 };

test.each([
  ['rings', fitEye, {}, near, 0.05],
  ['hidden', fitHiddenEye, { over: [blotLayer(grey(210), 1, 0, 6)] }, { ...near, x: 200 }, 0.15],
  ['blurred', fitBlurredEye, { defocus: 6 }, { ...near, x: 151, y: 139, moduleSize: 4.8 }, 0.2],
])('an eye is fitted by its %s', async (kind, fit, look, candidate, modules) => {
  const shot = await scene(look);
  const eye = fit(shot.plane, candidate, ample());
  expect(eye.kind).toBe(kind);
  expect(offCentre(shot, eye.map.x0, eye.map.y0)).toBeLessThan(modules);
  expect(Math.abs(eye.map.moduleSize / 5 - 1)).toBeLessThan(modules / 3);
});

test.each([fitEye, fitHiddenEye, fitBlurredEye])('a checkerboard has no eye (%#)', async (fit) => {
  const { plane } = await scene({ over: [(u, v) => grey((Math.floor(u) + Math.floor(v)) & 1 ? 40 : 210)] });
  expect(fit(plane, near, ample())).toBeNull();
});

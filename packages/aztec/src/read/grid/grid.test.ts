import { expect, test } from 'vitest';
import { ample, meshError, scene, TICKET, wrongModules } from '../../../../../test/support/scene.js';
import { hash } from '../../../../../tools/scenes/random.js';
import { blotLayer, grey } from '../../../../../tools/scenes/sheet.js';
import { Budget } from '../common/budget.js';
import { Mesh } from '../geometry/mesh.js';
import { Perspective } from '../geometry/perspective.js';
import { thresholdByContrast } from './contrast.js';
import { fitFlat } from './fit-flat.js';
import { growMesh } from './grow-mesh.js';
import { boxMean, sampleModules, sharpen, threshold } from './modules.js';
import { traceMesh } from './trace-mesh.js';

const RADIUS = TICKET.getSize() >> 1;

test('a flat fit mends a map that is a module off at the edge', async () => {
  const shot = await scene();
  const map = shot.map.after(new Perspective(1.035, 0, 0, 0, 0.97, 0));
  expect(meshError(new Mesh(map), shot, RADIUS)).toBeGreaterThan(0.9);
  expect(meshError(fitFlat(shot.plane, { map }, RADIUS, 1, ample()), shot, RADIUS)).toBeLessThan(0.15);
});

test('a grown mesh follows a curve', async () => {
  const bend = (u) => [0, 0.003 * u * u];
  const shot = await scene({ bend });
  expect(meshError(growMesh(shot.plane, shot.eye, RADIUS, 4, ample()), shot, RADIUS, bend)).toBeLessThan(0.25);
});

test('a traced mesh crosses a crease at which the scale jumps by 40 percent', async () => {
  const bend = (u) => [0.4 * Math.max(0, u - 8), 0.15 * Math.max(0, u - 8)];
  const shot = await scene({ bend });
  const mesh = traceMesh(shot.plane, shot.map, RADIUS, ample());
  expect(meshError(mesh, shot, RADIUS - 1, bend)).toBeLessThan(0.5);
});

test('the tracer gives up early on a symbol that has no sharp edges', async () => {
  const { plane, map } = await scene({ blur: 3.5, noise: 3 });
  const budget = new Budget(5e5);
  expect([traceMesh(plane, map, RADIUS, budget), budget.exhausted]).toEqual([null, false]);
});

test('sharpening tells modules apart where a threshold does not', async () => {
  const { plane, map } = await scene({ blur: 3 });
  const grid = sampleModules(plane, new Mesh(map), RADIUS, false, 0);
  threshold(grid);
  const before = wrongModules(grid);
  sharpen(grid);
  expect([before > 20, wrongModules(grid) < before / 2]).toEqual([true, true]);
});

test('the modules under a blot are uncertain, and few others', async () => {
  const { plane, map } = await scene({ over: [blotLayer(grey(120), 10, 10, 5)] });
  const grid = sampleModules(plane, new Mesh(map), RADIUS - 2, false, 0);
  thresholdByContrast(grid);
  const unsure = Array.from({ length: grid.side ** 2 }, (_, i) => i).filter((i) => grid.ink[i] === 0);
  const inBlot = unsure.filter(
    (i) => Math.hypot((i % grid.side) - RADIUS - 9, Math.floor(i / grid.side) - RADIUS - 9) < 4,
  );
  expect([inBlot.length, unsure.length < 0.15 * grid.side ** 2]).toEqual([45, true]);
});

test.each([
  [11, 2],
  [9, 4],
  [5, 4],
])('the mean in a grid of %i is over the square within %i, moved inside', (side, radius) => {
  const values = Float32Array.from({ length: side * side }, (_, i) => hash(i, side) & 255);
  const span = Math.min(side, 2 * radius + 1);
  const startOf = (at) => Math.max(0, Math.min(side - span, at - radius));
  const means = values.slice();
  boxMean(means, side, radius, means);
  means.forEach((mean, at) => {
    const first = startOf(Math.floor(at / side)) * side + startOf(at % side);
    let sum = 0;
    for (let i = 0; i < span * span; i++) sum += values[first + Math.floor(i / span) * side + (i % span)];
    expect(mean).toBeCloseTo(sum / span ** 2, 3);
  });
});

test('only the modules outside the image are unseen, whatever the last grid had', async () => {
  const { plane } = await scene();
  const unseenAround = (x) => {
    const { side, unseen } = sampleModules(plane, new Mesh(new Perspective(5, 0, x, 0, 5, 100)), 4, false, 0);
    return unseen.subarray(0, side * side).reduce((count, value) => count + value);
  };
  expect([12, 100].map(unseenAround)).toEqual([3 * 11, 0]);
});

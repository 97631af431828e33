import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solveNormalEquations } from './least-squares.js';
import { Mesh } from './mesh.js';
import { Nodes } from './nodes.js';
import { ORIENTATIONS, orient } from './orientation.js';
import { Perspective, PerspectiveFit } from './perspective.js';

const between = (min, max) => fc.double({ min, max, noNaN: true });
const maps = fc
  .tuple(between(2, 9), between(0, 7), between(0, 300), between(-0.002, 0.002))
  .map(([size, angle, at, w]) => {
    const [cos, sin] = [size * Math.cos(angle), size * Math.sin(angle)];
    return new Perspective(cos + at * w, -sin, at, sin + at * w, cos, at, w, 0);
  });
const modules = between(-20, 20);

test('a map and its inverse undo each other, and maps compose in order', () => {
  fc.assert(
    fc.property(maps, modules, modules, (map, u, v) => {
      const [x, y] = [map.x(u, v), map.y(u, v)];
      expect(Math.hypot(map.inverse().x(x, y) - u, map.inverse().y(x, y) - v)).toBeLessThan(1e-6);
      const moved = map.after(new Perspective(2, 0, u, 0, 2, v - 2));
      expect(Math.hypot(moved.x(0, 1) - x, moved.y(0, 1) - y)).toBeLessThan(1e-6);
    }),
  );
});

test('a module is as large as the square of its area', () => {
  expect(new Perspective(8, 0, 50, 0, 2, 70).moduleSize).toBe(4);
});

test('a fit moves a map to where its modules were measured', () => {
  const fit = new PerspectiveFit();
  for (let v = -8; v <= 8; v++) {
    for (let u = -8; u <= 8; u++) {
      fit.add(u, v, 0, 0.3 + 0.02 * v, 1);
      fit.add(u, v, 1, -0.01 * u, 1);
    }
  }
  const map = fit.correct(new Perspective(5, 0, 100, 0, 5, 100));
  expect([map.x(10, 10), map.y(10, 10)]).toEqual([expect.closeTo(152.5), expect.closeTo(149.5)]);
});

test('normal equations are solved from their upper triangle', () => {
  const system = Float64Array.of(4, 1, 2, 12, 0, 3, 1, 10, 0, 0, 5, 19);
  solveNormalEquations(system, 3);
  expect([system[3], system[7], system[11]]).toEqual([1, 2, 3].map((value) => expect.closeTo(value)));
});

test("a mesh blends its nodes' offsets, and can be flattened around any module", () => {
  const offsets = new Float64Array(18);
  offsets.set([4, -2], 8);
  const map = new Perspective(5, 0, 100, 0, 5, 100);
  const mesh = new Mesh(map, 4, 1, offsets);
  expect([mesh.point(0, 0), mesh.point(2, 0), mesh.point(4, 4)]).toEqual([
    { x: 104, y: 98 },
    { x: 112, y: 99 },
    { x: 120, y: 120 },
  ]);
  expect(new Mesh(map).flatAround(3, -2, 4)).toMatchObject({ x0: expect.closeTo(115), y0: expect.closeTo(90) });
});

test('nodes gather their neighbours by a window, within a reach', () => {
  const nodes = new Nodes(4, 2);
  const values = nodes.field();
  values[nodes.index(1, 0)] = 1;
  nodes.gather(values, [2, 1], 1, values);
  expect([0, 1, 2].map((i) => values[nodes.index(i, 1)])).toEqual([1, 2, 0]);
});

test('the orientations are the eight symmetries of a square', () => {
  const places = Array.from({ length: ORIENTATIONS }, (_, orientation) => orient([2, 1], orientation).join(' '));
  expect(places).toEqual(['2 1', '-1 2', '-2 -1', '1 -2', '1 2', '-2 1', '-1 -2', '2 -1']);
});

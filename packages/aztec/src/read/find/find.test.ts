import { expect, test } from 'vitest';
import { ample, offCentre, scene } from '../../../../../test/support/scene.js';
import { blotLayer, grey } from '../../../../../tools/scenes/sheet.js';
import { asRegion } from '../locate/region.js';
import { Plane } from '../pixels/plane.js';
import { FINDERS } from './finders.js';
import { lacksCentre } from './qr-code.js';
import { scanPicture } from './row-scan.js';
import { symmetricPlaces } from './symmetry.js';

const scanned = (plane) => [...scanPicture(plane, plane, () => false)];
const faint = (level) => 100 + level / 10;

test.each([
  ['radialGradients', { over: [(u) => (Math.abs(u - 1) < 0.7 ? grey(30) : null)] }, 'rings'],
  ['smoothedGradients', { light: faint, noise: 9 }, 'rings'],
  ['hiddenEyes', { over: [blotLayer(grey(210), 0, 0, 5)] }, 'hidden'],
  ['blurredEyes', { defocus: 6 }, 'blurred'],
])('%s finds an eye that the row scan misses', async (name, look, kind) => {
  const shot = await scene(look);
  const { plane } = shot;
  expect(scanned(plane)).toEqual([]);
  const { find, fit } = FINDERS[name];
  const region = asRegion({ left: 40, top: 30, width: 220, height: 220 }, kind === 'blurred' ? 6.5 : 5);
  region.windows.push({ ...region, x: 205 });
  const [[candidate, copy]] = find({ plane, region, isCovered: () => false, budget: ample(), symbolWork: Infinity });
  const eye = fit(copy, candidate, ample());
  expect(eye.kind).toBe(kind);
  expect(offCentre(shot, eye.map.x0, eye.map.y0)).toBeLessThan(0.5);
});

test('no blurred eye is sought where there is too little work to read its symbol', async () => {
  const { plane } = await scene({ defocus: 6 });
  const region = asRegion({ left: 40, top: 30, width: 220, height: 220 }, 6.5);
  const offersWith = (symbolWork) =>
    FINDERS.blurredEyes.find({ plane, region, isCovered: () => false, budget: ample(), symbolWork });
  expect([offersWith(2e5).length > 0, offersWith(2e6).length > 0]).toEqual([false, true]);
});

test.each([
  ['plain', {}],
  ['turned by half a right angle', { angle: Math.PI / 4, scale: 3, blur: 0 }],
  ['made of tall modules', { scale: 3, aspect: 2.8, angle: 0, blur: 0 }],
  ['large and soft', { scale: 30, blur: 8, width: 700, height: 700, centre: [340, 360] }],
])('the row scan finds the centre of an eye that is %s', async (_, look) => {
  const shot = await scene(look);
  const [{ x, y }] = scanned(shot.plane);
  expect(offCentre(shot, x, y)).toBeLessThan(0.5);
});

test.each([
  ['stripes', (x) => x % 6 < 3],
  ['a checkerboard', (x, y) => x % 6 < 3 !== y % 6 < 3],
  ['a form of narrow boxes', (x, y) => x % 8 < 3 || y % 19 < 2],
  ['a grid of dots', (x, y) => x % 6 < 3 && y % 6 < 3],
])('the row scan finds nothing in %s', (_, isDark) => {
  const levels = Uint8Array.from({ length: 200 * 200 }, (_, at) => (isDark(at % 200, Math.floor(at / 200)) ? 0 : 255));
  const plane = new Plane(levels, 200, 200);
  expect(scanned(plane)).toEqual([]);
});

test.each([
  ['out of focus', { defocus: 6 }],
  ['shaken', { shake: 12 }],
  ['off the middle, beside blank paper', { defocus: 6, centre: [118, 175] }],
])('the centre of a symbol that is %s looks most the same upside down', async (_, look) => {
  const shot = await scene(look);
  const [{ x, y }] = symmetricPlaces(
    shot.plane,
    asRegion({ left: 0, top: 0, width: 300, height: 300 }, 6.5),
    () => false,
  );
  expect(offCentre(shot, x, y)).toBeLessThan(0.4);
});

test("rings whose centre is filled in, as a QR code's are, are told from an eye", async () => {
  const shots = await Promise.all([scene({ over: [blotLayer(grey(230), 0, 0, 0.9)] }), scene({ noise: 20 })]);
  expect(shots.map(({ plane, eye }) => lacksCentre(plane, { ...eye, kind: 'rings' }))).toEqual([true, false]);
});

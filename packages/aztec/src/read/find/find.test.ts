import { expect, test } from 'vitest';
import { blotLayer, grey } from '../../../../../bench/scenes/sheet.js';
import { offCentre, scene } from '../../../../../test/support/scene.js';
import { asRegion } from '../locate/region.js';
import { plans } from '../search/effort.js';
import { Search } from '../search/search.js';
import { hiddenEyes } from './hidden.js';
import { radial } from './radial.js';
import { fineRows } from './rows.js';
import { blurredEyes, symmetricPlaces } from './symmetry.js';

const only = (finders) => ({ first: [], finders });

test.each([
  ['coarse rows', { finders: [] }, {}, 'rings'],
  ['fine rows', only([fineRows(0)]), { scale: 2, blur: 0 }, 'rings'],
  ['a column of tall modules', only([fineRows(0)]), { scale: 2.2, aspect: 3.1, angle: 0 }, 'rings'],
  ['the radial search', only([radial(3.9, 0)]), { over: [(u) => (Math.abs(u - 1) < 0.7 ? grey(30) : null)] }, 'rings'],
  ['symmetry', only([blurredEyes(0)]), { defocus: 6 }, 'blurred'],
  ['the modules', only([hiddenEyes]), { over: [blotLayer(grey(210), 0, 0, 5)] }, 'hidden'],
])('%s alone leads to the eye', async (_, finders, look, kind) => {
  const shot = await scene(look);
  const search = new Search({ ...plans().normal, ...finders }, false);
  search.run(shot.plane);
  const [{ eye }] = search.detections;
  expect(eye.kind).toBe(kind);
  expect(offCentre(shot, eye.map.x0, eye.map.y0)).toBeLessThan(0.5);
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

import { expect, test } from 'vitest';
import { blotLayer, grey } from '../../../../../bench/scenes/sheet.js';
import { offCentre, scene } from '../../../../../test/support/scene.js';
import { plans } from '../search/effort.js';
import { Search } from '../search/search.js';
import { blurredEyes, hiddenEyes } from './middle.js';
import { radial } from './radial.js';
import { fineRows } from './rows.js';

const only = (finders) => ({ first: [], finders });

test.each([
  ['coarse rows', { finders: [] }, {}, 'rings'],
  ['fine rows', only([fineRows(0)]), { scale: 2, blur: 0 }, 'rings'],
  ['the radial search', only([radial(3.9, 0)]), { over: [(u) => (Math.abs(u - 1) < 0.7 ? grey(30) : null)] }, 'rings'],
  ['the middle', only(blurredEyes(() => [])), { defocus: 6 }, 'blurred'],
  ['the modules', only([hiddenEyes]), { over: [blotLayer(grey(210), 0, 0, 5)] }, 'hidden'],
])('%s alone leads to the eye', async (_, finders, look, kind) => {
  const shot = await scene(look);
  const search = new Search({ ...plans().normal, ...finders }, false);
  search.run(shot.plane);
  const [{ eye }] = search.outcomes;
  expect(eye.kind).toBe(kind);
  expect(offCentre(shot, eye.map.x0, eye.map.y0)).toBeLessThan(0.5);
});

import { expect, test } from 'vitest';
import { blotLayer, grey } from '../../../../../bench/scenes/sheet.js';
import { offCentre, scene } from '../../../../../test/support/scene.js';
import { plans } from '../search/effort.js';
import { Search } from '../search/search.js';
import { calmSpots } from './calm.js';
import { reducedRadial } from './radial.js';
import { coarseRows, fineRows } from './rows.js';
import { Survey } from './survey.js';
import { texture } from './texture.js';

/** The first place that a finder offers. */
function firstPlace(finder, { plane }) {
  const search = new Search({ ...plans().normal, finders: [finder] }, false);
  search.run(plane);
  return search.places[0];
}

test.each([
  ['coarse rows', coarseRows(), {}, 0.5],
  ['fine rows', fineRows({ maxPixels: 1e6, thriftyAbove: 1e6 }), { scale: 2, blur: 0 }, 0.5],
  [
    'the radial search',
    reducedRadial({ candidates: 6, minScore: 3.9, wholeUpTo: 1e6 }),
    { over: [(u) => (Math.abs(u - 1) < 0.7 ? grey(30) : null)] },
    1.5,
  ],
  ['calm spots', calmSpots({ candidates: 3, minScore: 1, firstStep: 4, wholeUpTo: 1e6 }), { defocus: 6 }, 4.5],
  ['texture', texture({ candidates: 1, minContrast: 45 }), { over: [blotLayer(grey(210), 0, 0, 6)] }, 22],
])('%s first offers the eye', async (_, finder, look, modules) => {
  const shot = await scene(look);
  const { x, y } = firstPlace(finder, shot);
  expect(offCentre(shot, x, y)).toBeLessThan(modules);
});

test('a symbol stands out in the survey, and an even grain does not', async () => {
  const patchesOf = async (look) => new Survey((await scene(look)).plane, 0, () => false).patches(1);
  const [{ left, top, width, height }] = await patchesOf({ scale: 2.5 });
  expect([left < 130, top < 120, left + width > 170, top + height > 160, width < 200]).toEqual(Array(5).fill(true));
  expect(await patchesOf({ over: [() => grey(128)], noise: 20 })).toEqual([]);
});

import { expect, test } from 'vitest';
import { ample, scene, TICKET } from '../../../../../test/support/scene.js';
import { blotLayer, grey } from '../../../../../tools/scenes/sheet.js';
import { encodeRune } from '../../index.js';
import { readMode } from './read-mode.js';

async function ringOf(look, kind = 'rings') {
  const { plane, eye } = await scene(look);
  return readMode(plane, { ...eye, kind }, ample());
}

test.each([
  ['a clean ring', {}, 'rings', true],
  ['heavy blur', { defocus: 6.5 }, 'blurred', true],
  ['a hole over one side', { over: [blotLayer(grey(210), 3, 0, 6)] }, 'hidden', false],
])('reads the size through %s', async (_, look, kind, certain) => {
  const { modes } = await ringOf(look, kind);
  expect(modes[0]).toMatchObject({
    certain,
    orientation: 0,
    mode: { dataWords: TICKET.getCodeWords(), size: { layers: 6 } },
  });
});

test('tells a rune', async () => {
  expect(await ringOf({ symbol: encodeRune(77) })).toMatchObject({ rune: { value: 77, errors: 0 }, modes: [] });
});

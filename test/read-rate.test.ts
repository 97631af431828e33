import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from 'aztec-code';
import { expect, test } from 'vitest';
import { ROOT } from './support/command.js';
import { hexOf, pixelsOf } from './support/images.js';

const SCENES = join(ROOT, 'fixtures/scenes');

/** How many of the 71 fixtures each effort reads. These may only rise. */
const READ_COUNTS = { fast: 65, normal: 71, thorough: 71 };

test.each(Object.entries(READ_COUNTS))(
  'the %s effort reads at least %i rendered scenes, and none wrong',
  async (effort, least) => {
    let count = 0;
    for (const { file, hex } of JSON.parse(readFileSync(join(SCENES, 'manifest.json'), 'utf8'))) {
      const found = decode(await pixelsOf(join(SCENES, file)), { effort });
      if (!found) continue;
      expect(hexOf(found.bytes), file).toBe(hex);
      count++;
    }
    expect(count).toBeGreaterThanOrEqual(least);
  },
);

import fc from 'fast-check';
import { PNG } from 'pngjs';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { readPlainPng } from './plain-png.js';

const pictures = fc
  .tuple(fc.integer({ min: 1, max: 19 }), fc.integer({ min: 1, max: 9 }))
  .chain(([width, height]) =>
    fc
      .uint8Array({ minLength: 4 * width * height, maxLength: 4 * width * height })
      .map((data) => ({ width, height, data: Buffer.from(data) })),
  );

async function expectAsPngjs(file) {
  const { data, width, height } = PNG.sync.read(file);
  expect(await readPlainPng(file)).toEqual({ data: new Uint8ClampedArray(data), width, height });
}

test('agrees with pngjs on every colour type and filter', async () => {
  await fc.assert(
    fc.asyncProperty(pictures, fc.constantFrom(0, 2, 4, 6), fc.nat(4), (picture, colorType, filterType) =>
      expectAsPngjs(PNG.sync.write(picture, { colorType, filterType })),
    ),
  );
});

test('agrees with pngjs on palettes of every depth', async () => {
  await fc.assert(
    fc.asyncProperty(pictures, fc.constantFrom(2, 4, 16, 256), async ({ data, width, height }, colours) =>
      expectAsPngjs(
        await sharp(data, { raw: { width, height, channels: 4 } })
          .png({ colours })
          .toBuffer(),
      ),
    ),
    { numRuns: 40 },
  );
});

test('a mutated file gives an image of its stated size, or null', async () => {
  const whole = PNG.sync.write({ width: 5, height: 4, data: Buffer.alloc(80, 7) });
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 23, max: whole.length - 1 }), fc.nat(255), fc.nat(20), async (at, byte, cut) => {
      const file = Buffer.from(whole.subarray(0, whole.length - (cut > 15 ? cut : 0)));
      file[at] = byte;
      const image = await readPlainPng(file);
      return image === null || image.data.length === 4 * image.width * image.height;
    }),
    { numRuns: 1000 },
  );
});

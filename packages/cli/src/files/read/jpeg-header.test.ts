import sharp from 'sharp';
import { expect, test } from 'vitest';
import { readJpegHeader } from './jpeg-header.js';

const picture = () => sharp({ create: { width: 300, height: 17, channels: 3, background: '#c84' } });

test.each([
  ['plain', picture(), 3, true],
  ['grey', picture().toColourspace('b-w'), 1, true],
  ['CMYK', picture().toColourspace('cmyk'), 4, true],
  ['progressive', picture().jpeg({ progressive: true }), 3, false],
  ['turned', picture().withMetadata({ orientation: 6 }), 3, false],
])('gives the header of a %s JPEG', async (_, source, channels, isPlain) => {
  expect(readJpegHeader(await source.jpeg().toBuffer())).toEqual({ width: 300, height: 17, channels, isPlain });
});

test('passes over stray bytes, padding, lone markers and a thumbnail', async () => {
  const [jpeg, thumbnail] = await Promise.all([picture(), picture().resize(40)].map((one) => one.jpeg().toBuffer()));
  const segment = Buffer.concat([Buffer.of(0xff, 0xe2, 0, 0), thumbnail]);
  segment.writeUInt16BE(segment.length - 2, 2);
  const stray = Buffer.of(7, 0xff, 0, 0xff, 0xd0, 0xff, 1, 0xff);
  const file = Buffer.concat([jpeg.subarray(0, 2), stray, segment, jpeg.subarray(2)]);
  expect(readJpegHeader(file)).toMatchObject({ width: 300, height: 17 });
  expect(await sharp(file, { failOn: 'none' }).metadata()).toMatchObject({ width: 300, height: 17 });
});

test('refuses a file that is cut off before the end of its size', async () => {
  const jpeg = await picture().jpeg().toBuffer();
  for (let length = 2; length < jpeg.indexOf(Buffer.of(0xff, 0xc0)) + 10; length++)
    expect(() => readJpegHeader(jpeg.subarray(0, length))).toThrow('does not state its size');
});

import { encode, toBitmap, toEscPos, toImageData, toZPL } from 'aztec-code';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ready } from 'zpl-renderer-js';
import { workspace } from './support/command.js';
import { pixelsOf } from './support/images.js';
import { peerTexts } from './support/peer.js';

const TEXT = 'Ticket ^XZ~JR 12345';

function unpacked(bits, rowBytes, width, height) {
  const data = new Uint8ClampedArray(4 * width * height).fill(255);
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++)
      if (bits[y * rowBytes + (x >> 3)] & (0x80 >> (x % 8))) data.set([0, 0, 0], 4 * (y * width + x));
  return { data, width, height };
}

test('a bitmap has the pixels of the picture, and no ink in its padding', () => {
  const sizing = fc.oneof(
    fc.record({ scale: fc.integer({ min: 1, max: 9 }) }),
    fc.record({ size: fc.integer({ min: 40, max: 150 }) }),
  );
  fc.assert(
    fc.property(
      fc.string({ minLength: 1 }),
      sizing,
      fc.nat(3),
      fc.constantFrom(0, 0.2),
      (text, size, margin, inkSpread) => {
        const [symbol, options] = [encode(text), { ...size, margin, inkSpread }];
        const { data, width, height } = toBitmap(symbol, options);
        const rowBytes = Math.ceil(width / 8);
        expect(data.length).toBe(rowBytes * height);
        expect(
          Buffer.compare(
            new Uint8Array(unpacked(data, rowBytes, width, height).data),
            new Uint8Array(toImageData(symbol, options).data),
          ),
        ).toBe(0);
        expect(data.some((byte, i) => i % rowBytes === rowBytes - 1 && byte & (0xff >> (width % 8 || 8)))).toBe(false);
      },
    ),
    { numRuns: 30 },
  );
});

test('a ZPL label, drawn by another renderer, has our dots and is read', async () => {
  const { aztec, read } = workspace();
  const { stderr } = await aztec(['encode', TEXT, '-o', 'a.zpl', '--scale', '0.5mm', '--dpi', '203']);
  expect(stderr).toMatch(/^a.zpl: [^\n]*\n$/);
  const label = read('a.zpl').toString();
  expect(label).toBe(`^XA\n^FO0,0${toZPL(encode(TEXT), { scale: 4 })}\n^XZ\n`);
  const ours = toImageData(encode(TEXT), { scale: 4 });
  const png = await (await ready).api.zplToBase64Async(label, ours.width / 8, ours.width / 8, 8);
  const drawn = await pixelsOf(Buffer.from(png, 'base64'));
  expect(Buffer.from(drawn.data).equals(Buffer.from(ours.data))).toBe(true);
  expect(await peerTexts(drawn)).toEqual([TEXT]);
});

test('a ZPL field is refused past its 99,999 bytes', () => {
  expect(toZPL(encode('a'), { size: 892 })).toMatch(/^\^GFA,99904,99904,112,[\dA-F]{199808}\^FS$/);
  expect(() => toZPL(encode('a'), { size: 893 })).toThrow(/893 dots is too large/);
});

test('an ESC/POS raster is GS v 0 m xL xH yL yH and the rows, and is read', async () => {
  const { bytes } = await workspace().aztec(['encode', TEXT, '--format', 'escpos', '--size', '300']);
  expect(bytes).toEqual(Buffer.from(toEscPos(encode(TEXT), { size: 300 })));
  expect([...bytes.subarray(0, 8), bytes.length]).toEqual([0x1d, 0x76, 0x30, 0, 38, 0, 44, 1, 8 + 38 * 300]);
  expect(await peerTexts(unpacked(bytes.subarray(8), 38, 304, 300))).toEqual([TEXT]);
});

test.each([
  ['-o a.png --layers 9 --size 28mm --dpi 203', /19\.9 mm, not 26\.1.*--size 21\.4mm or --size 28\.6mm would fit/],
  ['-o a.zpl --scale 0.3mm --dpi 203', /--scale 0\.250mm or --scale 0\.375mm/],
  ['-o a.png --scale 3 --ink-spread 0.2', /loses 2 of its 3 \(67%, not 40%\); use a larger --scale/],
  ['-o a.png --foreground white', /contrast of the colours is 0%/],
  ['-o a.pdf --foreground yellow', /contrast of the colours is 11%/],
  ['-o a.svg --foreground #00000020', /contrast/],
  ['-o a.zpl --foreground navy', /ZPL has one ink/],
  ['-o a.eps --background #ffffff80', /EPS has no transparency/],
])('%s gets a warning', async (flags, message) => {
  expect(await workspace().aztec(`encode a ${flags}`)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(message),
  });
});

test.each([
  '-o a.png --layers 9 --size 21.4mm --dpi 203',
  '-o a.png --layers 9 --size 28.6mm --dpi 203',
  '-o a.pdf --layers 9 --size 28mm',
  '-o a.png --scale 10 --ink-spread 0.2',
  '-o a.png --foreground white --background navy',
  '-o a.eps --foreground white --background transparent',
])('%s gets none', async (flags) => {
  expect((await workspace().aztec(`encode a ${flags}`)).stderr).not.toContain('aztec:');
});

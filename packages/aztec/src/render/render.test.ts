import { inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { PNG } from 'pngjs';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { encode, toDataURL, toImageData, toPNG, toSVG, toTerminal } from '../index.js';
import { deflateBound, deflateRows } from './deflate.js';

const symbol = encode('Ticket#12345', { layers: -2 });
const samePixels = (a, b) => Buffer.from(a).equals(Buffer.from(b));

test('pixels follow the matrix, centred in an exact size', () => {
  const { data, width } = toImageData(symbol, {
    size: 100,
    margin: 1,
    foreground: 'navy',
    background: 'rgba(1, 2, 3, 0.2)',
  });
  const inside = (pixel) => pixel >= 12 && pixel < 88;
  const expected = Array.from({ length: 100 * 100 }, (_, i) => {
    const [x, y] = [i % 100, Math.floor(i / 100)];
    return inside(x) && inside(y) && symbol.getMatrix().get((x - 12) >> 2, (y - 12) >> 2)
      ? [0, 0, 128, 255]
      : [1, 2, 3, 51];
  });
  expect([width, samePixels(data, expected.flat())]).toEqual([100, true]);
});

test('a PNG has those pixels at one bit each', () => {
  const sizing = fc.oneof(
    fc.record({ scale: fc.integer({ min: 1, max: 19 }) }),
    fc.constant({ scale: 41 }),
    fc.record({ size: fc.integer({ min: 60, max: 500 }) }),
  );
  const colours = fc.constantFrom({}, { foreground: '#036', background: 'transparent' }, { background: '#FFEECC' });
  fc.assert(
    fc.property(
      fc.uint8Array({ minLength: 1, maxLength: 60 }),
      sizing,
      fc.nat(9),
      colours,
      (bytes, size, margin, colour) => {
        const options = { ...size, margin, ...colour };
        const png = PNG.sync.read(Buffer.from(toPNG(encode(bytes), options)));
        return (
          png.depth === (colour.background === 'transparent' ? 8 : 1) &&
          samePixels(png.data, toImageData(encode(bytes), options).data)
        );
      },
    ),
  );
});

test('zlib inflates any rows, however skewed their bytes', () => {
  // Fibonacci weights make the deepest Huffman tree.
  const skewed = Array.from({ length: 21 }, (_, i) => Array(Math.round(1.618 ** i)).fill(i)).flat();
  const bytes = fc.oneof(fc.uint8Array({ minLength: 2100, maxLength: 4000 }), fc.constant(Uint8Array.from(skewed)));
  fc.assert(
    fc.property(
      bytes,
      fc.integer({ min: 3, max: 2049 }),
      fc.array(fc.integer({ min: 1, max: 90 }), { minLength: 1 }),
      (data, stride, counts) => {
        const repeats = Array.from(
          { length: Math.min(200, Math.floor(data.length / stride)) },
          (_, i) => counts[i % counts.length],
        );
        const rows = { bytes: data.subarray(0, stride * repeats.length), stride, repeats };
        const out = new Uint8Array(
          deflateBound(
            rows,
            repeats.reduce((a, b) => a + b),
          ),
        );
        const expected = Buffer.concat(
          repeats.flatMap((count, row) => Array(count).fill(data.subarray(row * stride, (row + 1) * stride))),
        );
        return inflateSync(out.subarray(0, deflateRows(rows, out, 0))).equals(expected);
      },
    ),
  );
});

test('a PNG states its resolution', async () => {
  expect((await sharp(toPNG(symbol, { dpi: 300 })).metadata()).density).toBe(300);
});

test.each([{}, { size: 101, foreground: '#123456', background: 'yellow' }])(
  'an SVG with %j is one crisp path with the same pixels',
  async (options) => {
    const svg = toSVG(symbol, options);
    expect([svg.match(/<path/g).length, svg.includes('crispEdges')]).toEqual([1, true]);
    expect(
      samePixels(await sharp(Buffer.from(svg)).ensureAlpha().raw().toBuffer(), toImageData(symbol, options).data),
    ).toBe(true);
  },
);

test('data URLs hold the files', () => {
  expect(toDataURL(symbol)).toBe(`data:image/png;base64,${Buffer.from(toPNG(symbol)).toString('base64')}`);
  expect(toDataURL(symbol, { format: 'svg' })).toBe(
    `data:image/svg+xml;base64,${Buffer.from(toSVG(symbol)).toString('base64')}`,
  );
});

test('the terminal gets two rows of modules per line, black on white', () => {
  const lines = toTerminal(symbol, { margin: 0, ansi: false }).split('\n').slice(0, -1);
  const rows = lines.flatMap((line) =>
    ['▀█', '▄█'].map((dark) => [...line].map((block) => Number(dark.includes(block))).join('')),
  );
  expect(`${rows.slice(0, 19).join('\n')}\n`).toBe(symbol.getMatrix().toString('1', '0'));
  expect(toTerminal(symbol).split('\n')[0]).toBe(`\x1b[38;5;16;48;5;231m${' '.repeat(23)}\x1b[0m`);
});

test.each([
  [{ foreground: '"/><script>' }, /^foreground must be a colour/],
  [{ background: 'red;x' }, /^background must/],
  [{ background: 'rgb(256, 0, 0)' }, /^background must/],
  [{ background: '' }, /^background must/],
  [{ foreground: 0 }, /^foreground must/],
  [{ scale: 0 }, /^scale must be a whole number from 1 to/],
  [{ scale: 1e6 }, /^scale must/],
  [{ scale: '8' }, /^scale must/],
  [{ size: 22 }, /^size must be a whole number from 23 to/],
  [{ size: 100, scale: 2 }, /scale and size/],
  [{ margin: -1 }, /^margin must/],
  [{ dpi: 0 }, /^dpi must/],
])('every renderer refuses %j', (options, message) => {
  for (const render of [toPNG, toSVG, toDataURL, toImageData, toTerminal])
    expect(() => render(symbol, options)).toThrow(message);
});

import { BitMatrix, IllegalArgumentException } from '@aztec-code/core';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { AztecCode, decode, decodeAll, encode, encodeRune, explain, toImageData, toPNG } from '../index.js';

const ALL_LAYERS = [-4, -3, -2, -1, ...Array.from({ length: 32 }, (_, i) => i + 1)];
const ticket = encode('Ticket#12345 '.repeat(6));

async function pixels(picture) {
  const { data, info } = await picture.raw().toBuffer({ resolveWithObject: true });
  return { data, width: info.width, height: info.height };
}

function changed(symbol, change) {
  const matrix = symbol.getMatrix().clone();
  change(matrix);
  return new AztecCode(symbol.isCompact(), symbol.getLayers(), symbol.getCodeWords(), matrix);
}

test.each([1, 2, 3, 7])('reads every size at %i pixels per module, with no quiet zone, at every effort', (scale) => {
  for (const layers of ALL_LAYERS) {
    const symbol = encode('Size 36', { layers });
    for (const effort of ['fast', 'normal', 'thorough']) {
      const found = decode(toImageData(symbol, { scale, margin: 0 }), { effort });
      expect([
        layers,
        found?.text,
        found?.errorsCorrected,
        found?.symbol.getMatrix().equals(symbol.getMatrix()),
      ]).toEqual([layers, 'Size 36', 0, true]);
    }
  }
});

test.each(
  [0, 1, 2, 3].flatMap((quarters) => [
    [quarters, false],
    [quarters, true],
  ]),
)('gives the corners after %i quarter turns, mirrored: %s', async (quarters, mirrored) => {
  const upright = await sharp(toPNG(ticket, { scale: 4, margin: 5 }))
    .flop(mirrored)
    .png()
    .toBuffer();
  const found = decode(await pixels(sharp(upright).rotate(90 * quarters)));
  const [near, far] = [20, 20 + 4 * ticket.getSize()];
  const clockwise = [
    [near, near],
    [far, near],
    [far, far],
    [near, far],
  ];
  const expected = (mirrored ? [1, 0, 3, 2] : [0, 1, 2, 3]).map((i) => clockwise[(i + quarters) % 4]);
  expect([found.mirrored, found.inverted, found.symbol.getMatrix().equals(ticket.getMatrix())]).toEqual([
    mirrored,
    false,
    true,
  ]);
  for (const [i, { x, y }] of found.corners.entries())
    expect(Math.hypot(x - expected[i][0], y - expected[i][1])).toBeLessThan(1.5);
});

test('reads at any angle, off centre', async () => {
  for (let angle = 3; angle < 360; angle += 17) {
    const picture = sharp(toPNG(ticket, { scale: 3 }))
      .rotate(angle, { background: '#fff' })
      .extend({ left: 400, bottom: 250, background: '#ccc' });
    expect([angle, decode(await pixels(picture))?.layers]).toEqual([angle, ticket.getLayers()]);
  }
});

test.each([1, 2])('finds a symbol of %i pixels per module on any row of a large image', async (scale) => {
  for (let top = 300; top < 308; top++) {
    const picture = sharp(toPNG(encode('small'), { scale })).extend({
      top,
      left: 700,
      right: 200,
      bottom: 500,
      background: '#fff',
    });
    expect([top, decode(await pixels(picture))?.text]).toEqual([top, 'small']);
  }
});

test.each([
  [{ foreground: 'white', background: 'black' }, true],
  [{ foreground: '#000', background: '#0000' }, false],
  [{ foreground: '#fff', background: '#fff0' }, true],
  [{ foreground: '#808080', background: '#80808000' }, false],
  [{ foreground: '#0000', background: '#fff0' }, false],
  [{ foreground: 'red', background: 'black' }, true],
])('reads the colours %j', (colours, inverted) => {
  expect(decode(toImageData(ticket, colours))).toMatchObject({ layers: ticket.getLayers(), inverted });
});

test('finds a small transparent patch in an opaque image', () => {
  const patch = toImageData(encode('patch'), { scale: 3, background: '#0000' });
  const data = new Uint8Array(4 * 700 * 500).fill(255);
  for (let y = 0; y < patch.height; y++)
    data.set(patch.data.subarray(4 * y * patch.width, 4 * (y + 1) * patch.width), 4 * (700 * (y + 33) + 41));
  expect(decode({ data, width: 700, height: 500 })?.text).toBe('patch');
});

test('the thorough effort reads colours of one brightness', () => {
  const image = toImageData(ticket, { foreground: '#0000ff', background: '#ff0000' });
  expect([decode(image), decode(image, { effort: 'thorough' })?.layers]).toEqual([null, ticket.getLayers()]);
});

test('takes 1, 3 and 4 bytes per pixel, at any offset in a buffer', () => {
  const { data, width, height } = toImageData(ticket, { scale: 3 });
  const layouts = [
    data.filter((_, i) => i % 4 === 0),
    data.filter((_, i) => i % 4 < 3),
    Uint8Array.from([0, ...data]).subarray(1),
  ];
  expect(layouts.map((bytes) => decode({ data: bytes, width, height })?.layers)).toEqual(
    Array(3).fill(ticket.getLayers()),
  );
});

test('repairs damage, counts it, and gives the symbol as issued', () => {
  const image = toImageData(changed(ticket, (matrix) => [0, 8, 16].map((x) => matrix.flip(x + 3, 0))));
  const found = decode(image);
  expect([found.errorsCorrected, found.unusedCorrection]).toEqual([3, 1 - 6 / ticket.getCheckWords()]);
  expect(found.symbol.getMatrix().equals(ticket.getMatrix())).toBe(true);
  const [eye] = explain(image).eyes;
  expect(
    eye.repaired.map(({ x, y }) => [Math.floor(x / 8) - 2, Math.floor(y / 8) - 2]).sort((a, b) => a[0] - b[0]),
  ).toEqual([
    [3, 0],
    [11, 0],
    [19, 0],
  ]);
});

test('reads through a stroke across the eye and the mode message', () => {
  const large = encode('Ticket#12345 '.repeat(20));
  const struck = changed(large, (matrix) => matrix.setRegion(8, (large.getSize() >> 1) - 1, large.getSize() - 16, 2));
  expect(
    decode(toImageData(struck, { scale: 4 }))
      ?.symbol.getMatrix()
      .equals(large.getMatrix()),
  ).toBe(true);
});

test("keeps ZXing's blank outer grid lines in the symbol that it gives", () => {
  const blank = changed(encode('rail', { layers: 12 }), (matrix) => {
    for (let i = 0; i < 67; i++) {
      for (const line of [17, 33, 49].includes(i) ? [] : [1, 65]) {
        matrix.unset(i, line);
        matrix.unset(line, i);
      }
    }
  });
  expect(decode(toImageData(blank)).symbol.getMatrix().equals(blank.getMatrix())).toBe(true);
});

test('explains a symbol that is past repair', () => {
  const { symbols, eyes } = explain(
    toImageData(
      changed(ticket, (matrix) =>
        [0, ticket.getSize() - 6].map((top) => matrix.setRegion(0, top, ticket.getSize(), 6)),
      ),
    ),
  );
  expect([symbols, eyes[0].stage, eyes[0].mesh.length > 8]).toEqual([[], 'mesh', true]);
});

test('a rune may have one wrong module, but not two', () => {
  const damaged = (count) => changed(encodeRune(77), (matrix) => [3, 6].slice(0, count).map((x) => matrix.flip(x, 0)));
  expect([decode(toImageData(damaged(1)))?.text, decode(toImageData(damaged(2)))]).toEqual(['077', null]);
});

test.each([0, 3])('finds all 100 symbols on a sheet with gaps of %i modules, in reading order', (gap) => {
  const pitch = 15 + gap;
  const sheet = new BitMatrix(10 * pitch);
  const labels = Array.from({ length: 100 }, (_, i) => `L${i % 97}`);
  labels.forEach((label, i) => {
    const matrix = encode(label).getMatrix();
    for (let at = 0; at < 225; at++)
      if (matrix.get(at % 15, Math.floor(at / 15)))
        sheet.set((i % 10) * pitch + (at % 15), Math.floor(i / 10) * pitch + Math.floor(at / 15));
  });
  expect(decodeAll(toImageData(new AztecCode(true, 1, 1, sheet), { scale: 4 })).map(({ text }) => text)).toEqual(
    labels,
  );
});

test('no symbol is no error, in an image of any shape', () => {
  for (const [width, height] of [
    [1, 1],
    [1, 100],
    [11, 11],
    [23, 500],
    [20000, 12],
    [64, 64],
  ]) {
    const data = Uint8Array.from({ length: width * height }, (_, i) => (i * i * 7) >> 3);
    expect([decode({ data, width, height }), decodeAll({ data, width, height }, { effort: 'thorough' })]).toEqual([
      null,
      [],
    ]);
  }
});

test.each([
  [{ data: new Uint8Array(7), width: 2, height: 2 }, {}, /1, 3 or 4 bytes for each of 2×2/],
  [{ data: toPNG(ticket), width: 300, height: 300 }, {}, /decodeFile/],
  [toPNG(ticket), {}, /decodeFile/],
  [{ data: new Uint8Array(4), width: 0, height: 4 }, {}, /^width must/],
  [{ data: new Float32Array(4), width: 2, height: 2 }, {}, /^image must/],
  [null, {}, /^image must/],
  [toImageData(ticket), { effort: 'max' }, /effort must be "fast" or "normal" or "thorough"/],
  [toImageData(ticket), { charset: 'x' }, /^charset must/],
])('bad input %# is refused', (image, options, message) => {
  expect(() => decode(image, options)).toThrow(message);
  expect(() => decodeAll(image, options)).toThrow(IllegalArgumentException);
});

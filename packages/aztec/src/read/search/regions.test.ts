import bwip from 'bwip-js';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { hash, Random } from '../../../../../tools/scenes/random.js';
import { renderScene } from '../../../../../tools/scenes/scene.js';
import { decode, decodeAll, encode, explain, explainStill, Scanner, toPNG } from '../../index.js';
import { checkImage } from '../pixels/image.js';
import { EFFORTS } from './effort.js';
import { searchImage } from './search-image.js';

const textsOf = (symbols) => symbols.map(({ text }) => text);

/** PNGs on a white page, each as `[png, left, top]`. */
async function page(width, height, parts) {
  const data = await sharp({ create: { width, height, channels: 4, background: '#fff' } })
    .composite(parts.map(([input, left, top]) => ({ input, left, top })))
    .raw()
    .toBuffer();
  return { data, width, height };
}

/** A ticket of 37 modules at 4 pixels each, whose eye is punched out. */
function punched(text) {
  const hole = Buffer.from('<svg width="148" height="148"><circle cx="74" cy="74" r="19" fill="#fff"/></svg>');
  return sharp(toPNG(encode(text, { layers: 5 }), { scale: 4, margin: 0 }))
    .composite([{ input: hole }])
    .toBuffer();
}

const otherCode = (bcid, scale = 2) => bwip.toBuffer({ bcid, text: 'Gate 12, row 4, seat 17. '.repeat(3), scale });

describe.each(['qrcode', 'datamatrix', 'pdf417'])('a %s', (kind) => {
  test('is left before any likely eye gets a mesh', async () => {
    const { symbols, unread, eyes } = explainStill(await page(900, 600, [[await otherCode(kind, 3), 100, 150]]));
    expect([symbols, unread, eyes.filter(({ stage, score }) => stage !== 'eye' && score > 0.6)]).toEqual([[], [], []]);
  });

  test.each([12, 60])('does not hide a punched ticket %i pixels beside it', async (gap) => {
    const code = await otherCode(kind);
    const { width } = await sharp(code).metadata();
    const image = await page(900, 600, [
      [code, 50, 150],
      [await punched('beside'), 50 + width + gap, 150],
    ]);
    expect(textsOf(explainStill(image).symbols)).toEqual(['beside']);
  });
});

/** A ticket of 5 pixels per module under a round logo, with some more SVG around it. Lengths are in modules from its centre. */
async function withLogo(symbol, radius, colour, around = '') {
  const svg = `<svg width="400" height="400" viewBox="-40 -40 80 80">${around}<circle r="${radius}" fill="${colour}"/></svg>`;
  const corner = Math.round(200 - 2.5 * symbol.getSize());
  return page(400, 400, [
    [toPNG(symbol, { scale: 5, margin: 0 }), corner, corner],
    [Buffer.from(svg), 0, 0],
  ]);
}

const frameOf = (half) => `<path d="M${-half} ${-half}H${half}V${half}H${-half}z" fill="none" stroke="#000"/>`;

describe.each([
  ['by itself', () => ''],
  ['in a frame', (half) => frameOf(half + 2.5)],
  ['on a rule', (half) => `<path d="M-40 ${half + 0.5}H40" stroke="#000"/>`],
])('a ticket %s', (_, around) => {
  test.each(['#000', '#999', '#fff'])('is read when a logo of colour %s hides its whole eye', async (colour) => {
    for (const layers of [-3, -4, 4, 6]) {
      const symbol = encode(new Random(layers).bytes(layers === -3 ? 28 : 45), { layers });
      const image = await withLogo(symbol, layers < 0 ? 4.5 : 6.5, colour, around(symbol.getSize() / 2));
      expect(decode(image)?.symbol.getMatrix(), `${layers} layers`).toEqual(symbol.getMatrix());
    }
  });
});

test('a frame does not make a Data Matrix of a ticket whose logo is too large to read past', async () => {
  const symbol = encode(new Random('framed').bytes(150));
  const { symbols, suspects } = explain(await withLogo(symbol, 11, '#c00', frameOf(symbol.getSize() / 2 + 2.5)));
  expect([symbols.length, suspects.length]).toEqual([0, 1]);
});

test.each(['qrcode', 'datamatrix'])('a %s is told, and needs no more search', async (kind) => {
  const code = await otherCode(kind, 3);
  const middle = (await sharp(code).metadata()).width / 2;
  const findings = searchImage(checkImage(await page(900, 600, [[code, 100, 150]])), EFFORTS.normal, {
    all: true,
  }).findings;
  expect([findings.isCovered(100 + middle, 150 + middle, 6), findings.isCovered(600, 300, 6)]).toEqual([true, false]);
});

test.each([8, 14, 23])('%i QR codes do not hide a faint punched ticket among them', async (count) => {
  const faint = await sharp(await punched('among'))
    .blur(1.2)
    .linear(0.5, 100)
    .toBuffer();
  const code = await otherCode('qrcode');
  const parts = Array.from({ length: count + 1 }, (_, i) => [
    i < count ? code : faint,
    30 + 240 * (i % 6),
    30 + 240 * Math.floor(i / 6),
  ]);
  expect(textsOf(decodeAll(await page(1500, 1000, parts)))).toEqual(['among']);
});

test('a light QR code on a dark ground is told too', async () => {
  const image = await page(900, 600, [[await otherCode('qrcode', 3), 100, 150]]);
  const negative = { ...image, data: image.data.map((level, at) => (at % 4 === 3 ? level : 255 - level)) };
  expect(searchImage(checkImage(negative), EFFORTS.normal, { all: true }).findings.isCovered(200, 250, 6)).toBe(true);
});

test.each([
  ['all-at-once', 47],
  ['all-at-once', 69],
  ['eye-burnt', 7],
  ['eye-punched', 7],
  ['eye-punched', 59],
])('a ticket whose eye looks somewhat like the corner of a QR code is read: %s %i', async (family, seed) => {
  const { image, payload } = await renderScene(family, `dev ${seed}`);
  expect(decode(image)?.bytes).toEqual(payload);
});

test.each([
  ['all-at-once', 80],
  ['all-at-once', 81],
])('a ticket whose region leaves out its eye is read: %s %i', async (family, seed) => {
  const { image, payload } = await renderScene(family, `dev ${seed}`);
  expect(decode(image)?.bytes).toEqual(payload);
});

test('a ticket that is held in front of a large QR code is read', async () => {
  const card = await sharp(await punched('in front'))
    .extend({ top: 16, bottom: 16, left: 16, right: 16, background: '#fff' })
    .toBuffer();
  const image = await page(1000, 1000, [
    [await otherCode('qrcode', 12), 50, 50],
    [card, 400, 420],
  ]);
  expect(textsOf(decodeAll(image))).toEqual(['in front']);
});

test('symbols in all four corners do not end the search', async () => {
  const parts = [0, 1, 2].flatMap((row) =>
    [0, 1, 2].map((column) => [
      toPNG(encode(`${row}${column}`), { scale: row === 1 || column === 1 ? 2 : 6, margin: 1 }),
      column * 150,
      row * 150,
    ]),
  );
  expect(decodeAll(await page(402, 402, parts))).toHaveLength(9);
});

test('the candidates fitted in symbol-like noise grow no faster than the picture', () => {
  const candidatesIn = (side) => {
    const levelAt = (_, i) => 255 * (hash(Math.floor((i % side) / 3), Math.floor(i / side / 3)) & 1);
    const { symbols, places } = explain({
      data: Uint8Array.from({ length: side * side }, levelAt),
      width: side,
      height: side,
    });
    expect(symbols).toEqual([]);
    return places.length;
  };
  expect(candidatesIn(1600)).toBeLessThan(16 * candidatesIn(400));
});

describe('a region', () => {
  const twoTickets = async () =>
    page(1200, 800, [
      [toPNG(encode('left'), { scale: 12, margin: 0 }), 100, 100],
      [await punched('right'), 800, 500],
    ]);
  const doors = {
    decode: (image, options) => [decode(image, options) ?? []].flat(),
    decodeAll,
    explain: (image, options) => explain(image, options).symbols,
    explainStill: (image, options) => explainStill(image, options).symbols,
    Scanner: (image, options) => {
      const scanner = new Scanner();
      return [0, 1, 2, 3].map(() => scanner.scan(image, options))[3];
    },
  };

  test.each(Object.keys(doors))('of %s holds the symbols whose centres are in it', async (door) => {
    const image = await twoTickets();
    const textsIn = (x, y, width, height) => textsOf(doors[door](image, { region: { x, y, width, height } }));
    expect(textsIn(188, 188, 4, 4)).toEqual(['left']);
    expect(textsIn(860, 560, 30, 30)).toEqual(['right']);
    expect(textsIn(600, -50, 5000, 5000)).toEqual(['right']);
    expect(textsIn(195, 0, 670, 800)).toEqual([]);
    expect([textsIn(2000, 0, 10, 10), textsIn(-20, -20, 10, 10), textsIn(190, 190, 0, 0)]).toEqual([[], [], []]);
  });

  test("leaves positions in the whole image's pixels", async () => {
    const { symbols, regions } = explain(await twoTickets(), { region: { x: 700.5, y: 433, width: 300, height: 300 } });
    expect(Math.hypot(symbols[0].corners[0].x - 800, symbols[0].corners[0].y - 500)).toBeLessThan(1);
    expect(Math.hypot(regions[0].x - 800, regions[0].y - 500)).toBeLessThan(40);
  });

  test.each([null, {}, { x: 0, y: 0, width: -1, height: 5 }, { x: '0', y: 0, width: 5, height: 5 }])(
    'of %j is refused',
    (region) => {
      expect(() => decode({ data: new Uint8Array(1), width: 1, height: 1 }, { region })).toThrow(/^region must be/);
    },
  );
});

test('the outline of a large unread symbol is right to half a module', async () => {
  const symbol = encode(new Random('outline').bytes(500));
  const [matrix, random, half] = [symbol.getMatrix(), new Random('flips'), symbol.getSize() / 2];
  for (let y = 0; y < 2 * half; y++)
    for (let x = 0; x < 2 * half; x++)
      if (Math.max(Math.abs(x - half), Math.abs(y - half)) > 9 && random.range() < 0.2) matrix.flip(x, y);
  const turned = sharp(toPNG(symbol, { scale: 4, margin: 4 })).rotate(23, { background: '#fff' });
  const { data, info } = await turned.greyscale().raw().toBuffer({ resolveWithObject: true });
  const [{ corners }] = explain({ data, width: info.width, height: info.height }, { effort: 'fast' }).unread;
  for (const [i, { x, y }] of corners.entries()) {
    const [angle, reach] = [((23 - 135 + 90 * i) * Math.PI) / 180, 4 * half * Math.SQRT2];
    const miss = Math.hypot(
      x - info.width / 2 - reach * Math.cos(angle),
      y - info.height / 2 - reach * Math.sin(angle),
    );
    expect(miss).toBeLessThan(2);
  }
});

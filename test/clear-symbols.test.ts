import { decodeAll, encode, Scanner, toImageData, toPNG } from 'aztec-code';
import { loadImage } from 'aztec-code/node';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { Random } from '../tools/scenes/random.js';
import { textsInMidVideo } from './support/mid-video.js';
import { GROUNDS, pageOf, sharpOf, stamp } from './support/pages.js';

/** Symbols that are not plain, but that anyone would call clear. Even the reader that tries least must read them. */
const textsInKeyFrame = (frame) => new Scanner({ effort: 'fast' }).scan(frame).map(({ text }) => text);
const textsOf = (page) =>
  decodeAll(page)
    .map(({ text }) => text)
    .sort();

test.each([
  ['wide', 3.8, 0],
  ['wide and turned', 3, 25],
  ['tall and turned', 1 / 3, 50],
])('a clear symbol whose modules are %s is read', async (_, aspect, degrees) => {
  const { width, height, data } = toImageData(encode('Seen from the side'), { scale: 4 });
  const stretched = await sharp(data, { raw: { width, height, channels: 4 } })
    .resize(Math.round(width * Math.max(1, aspect)), Math.round(height / Math.min(1, aspect)), { fit: 'fill' })
    .png()
    .toBuffer();
  const turned = await sharp(stretched).rotate(degrees, { background: '#fff' }).png().toBuffer();
  expect(textsInMidVideo(await loadImage(turned))).toEqual(['Seen from the side']);
});

test.each([
  [3, 'more', 1],
  [3, 'less', 1],
  [4, 'more', 2],
  [4, 'less', 2],
])('a clear symbol of %i pixels per module with %s ink is read', (scale, ink, spread) => {
  const { width, height, data } = toImageData(encode('From a thermal printer'), { scale });
  const keep = ink === 'more' ? Math.min : Math.max;
  // Each dark run is longer or shorter by so many pixels, along the rows.
  const printed = pageOf(width - spread, height, (x, y) =>
    keep(data[4 * (y * width + x)], data[4 * (y * width + x + spread)]),
  );
  expect(textsInKeyFrame(printed)).toEqual(['From a thermal printer']);
});

test.each([2.1, 2.25, 2.7, 2.8])('a clear symbol whose tall modules are %s pixels wide is read', async (pixels) => {
  const { width, height, data } = toImageData(encode('Seen from the side'), { scale: 8 });
  const narrow = await sharp(data, { raw: { width, height, channels: 4 } })
    .resize(Math.round((width * pixels) / 8), height, { fit: 'fill' })
    .png()
    .toBuffer();
  expect(textsInMidVideo(await loadImage(narrow))).toEqual(['Seen from the side']);
});

test.each([
  [35, textsInKeyFrame],
  [50, textsInMidVideo],
  [70, textsInMidVideo],
])('clear symbols are read from a JPEG of quality %i, whose edges ring', async (quality, textsIn) => {
  for (const scale of [3, 4, 5, 6]) {
    for (const degrees of [0, 10, 35]) {
      const picture = sharp(toPNG(encode('From a webcam'), { scale })).rotate(degrees, { background: '#fff' });
      const frame = await loadImage(await picture.linear(0.8, 30).jpeg({ quality }).toBuffer());
      expect(textsIn(frame), `${scale} pixels at ${degrees}°`).toEqual(['From a webcam']);
    }
  }
});

test.each([
  ['a hairline between its modules', (level, x, y) => (x % 8 && y % 8 ? level : 255)],
  ['only 16 grey levels between its colours', (level) => 150 + level / 16],
])('a clear symbol with %s is read', (_, change) => {
  const { width, height, data } = toImageData(encode('From a screen'), { scale: 8 });
  const frame = pageOf(width, height, (x, y) => change(data[4 * (y * width + x)], x, y));
  expect(textsInKeyFrame(frame)).toEqual(['From a screen']);
});

test.each([3, 4, 6])('a clear symbol of %i pixels per module is read through sensor noise', (scale) => {
  const random = new Random(`noise ${scale}`);
  const { width, height, data } = toImageData(encode('In a dim hall'), { scale });
  for (let shot = 0; shot < 8; shot++) {
    const frame = pageOf(width, height, (x, y) => 40 + 0.7 * data[4 * (y * width + x)] + random.integer(-16, 16));
    expect(textsInMidVideo(frame), `shot ${shot}`).toEqual(['In a dim hall']);
  }
});

test('pale symbols amid black print are read through a soft lens', async () => {
  const random = new Random('pale');
  const page = pageOf(800, 800, GROUNDS.print(random));
  const texts = Array.from({ length: 16 }, (_, i) => `Stand ${i}`);
  for (const [i, text] of texts.entries()) {
    const [matrix, angle] = [encode(text).getMatrix(), random.range(0, 2 * Math.PI)];
    const symbol = { matrix, scale: 4.5, angle, margin: 1, ink: 205, paper: 255 };
    stamp(page, symbol, 100 + 200 * (i % 4), 100 + 200 * (i >> 2));
  }
  const soft = sharpOf(page).blur({ sigma: 1.1, minAmplitude: 0.02 });
  expect(textsInMidVideo(await loadImage(await soft.png().toBuffer()))).toEqual(texts.toSorted());
});

// If this one is read, `textsInMidVideo` no longer tries the row scan alone.
test('a symbol that is too faint for the row scan waits for a key frame', () => {
  const { width, height, data } = toImageData(encode('From a screen'), { scale: 8 });
  expect(textsInMidVideo(pageOf(width, height, (x, y) => 245 + data[4 * (y * width + x)] / 26))).toEqual([]);
});

describe('a page that was shrunk to under 2 pixels per module', () => {
  const random = new Random('shrunk');
  const page = pageOf(600, 600, GROUNDS.print(random));
  const texts = Array.from({ length: 16 }, (_, i) => `Gate ${i}`);
  const middle = (index) => 75 + 150 * index + random.integer(-6, 6);
  for (const [i, text] of texts.entries()) {
    const symbol = { matrix: encode(text).getMatrix(), scale: 4, angle: 0, margin: 0, ink: 0, paper: 255 };
    stamp(page, symbol, middle(i % 4), middle(i >> 2));
  }

  function expectRead(shrunk) {
    expect(textsOf(shrunk)).toEqual(texts.toSorted());
    // The locator often overlooks so small a symbol amid print, so the row scan must find three in four.
    expect(textsInMidVideo(shrunk).length).toBeGreaterThanOrEqual(0.75 * texts.length);
  }

  test.each([1.6, 1.7, 1.8, 1.9])('with smoothing, to %s, gives all its tickets', async (pixels) => {
    const shrunk = sharpOf(page).resize(Math.round(150 * pixels));
    expectRead(await loadImage(await shrunk.png().toBuffer()));
  });

  test.each([1, 1.15, 1.3, 1.45, 1.6, 1.75])('without smoothing, to %s, gives all its tickets', (pixels) => {
    const side = Math.floor(150 * pixels);
    const sourceOf = (pixel) => Math.floor((4 * pixel) / pixels);
    expectRead(pageOf(side, side, (x, y) => page.data[600 * sourceOf(y) + sourceOf(x)]));
  });
});

test.each([
  ['upright', 0],
  ['turned', 2 * Math.PI],
])('nine in ten %s thumbnails of 1 to 1.1 pixels per module are read', async (name, mostAngle) => {
  const random = new Random(name);
  const texts = Array.from({ length: 100 }, (_, i) => `Ticket ${i} for row ${random.integer(1, 999)}`);
  const found = [];
  for (const text of texts) {
    const page = pageOf(400, 400, () => 255);
    const angle = random.range(0, mostAngle);
    const symbol = { matrix: encode(text).getMatrix(), scale: 8, angle, margin: 0, ink: 0, paper: 255 };
    stamp(page, symbol, random.integer(180, 220), random.integer(180, 220));
    const thumbnail = sharpOf(page).resize(random.integer(50, 55));
    found.push(...textsOf(await loadImage(await thumbnail.png().toBuffer())));
  }
  expect(texts).toEqual(expect.arrayContaining(found));
  expect(found.length).toBeGreaterThanOrEqual(90);
});

test('nineteen in twenty small symbols are read under a blur of 0.6 modules', async () => {
  const random = new Random('soft');
  const texts = Array.from({ length: 100 }, (_, i) => `Seat ${i}`);
  const found = [];
  for (const text of texts) {
    const page = pageOf(200, 200, () => 255);
    const [scale, angle] = [random.range(2, 5), random.range(0, 2 * Math.PI)];
    stamp(page, { matrix: encode(text).getMatrix(), scale, angle, margin: 0, ink: 0, paper: 255 }, 100, 100);
    const soft = sharpOf(page).blur({ sigma: 0.6 * scale, minAmplitude: 0.02 });
    found.push(...textsOf(await loadImage(await soft.png().toBuffer())));
  }
  expect(texts).toEqual(expect.arrayContaining(found));
  expect(found.length).toBeGreaterThanOrEqual(95);
});

test('symbols of any size are read when they are scaled without smoothing to between 1 and 2 pixels per module', () => {
  const random = new Random('unsmoothed');
  for (let trial = 0; trial < 800; trial++) {
    const text = Buffer.from(random.bytes(random.integer(2, 60))).toString('hex');
    const { width, data } = toImageData(encode(text), { scale: 1 });
    const [pixels, shiftX, shiftY] = [random.range(1, 2), random.range(), random.range()];
    const sourceOf = (pixel) => Math.floor(pixel / pixels);
    const side = Math.floor(width * pixels) - 1;
    const scaled = pageOf(side, side, (x, y) => data[4 * (width * sourceOf(y + shiftY) + sourceOf(x + shiftX))]);
    expect(textsOf(scaled), `trial ${trial}`).toEqual([text]);
  }
});

test.each([4, 5, 6])('a pale symbol of %i pixels per module is read through the halos of sharpening', async (scale) => {
  const pale = await sharp(toPNG(encode('From a scanner'), { scale }))
    .linear(0.25, 191)
    .toBuffer();
  const sharpened = await sharp(pale).sharpen({ sigma: 1.2, m1: 2, m2: 3 }).toBuffer();
  expect(textsInMidVideo(await loadImage(sharpened))).toEqual(['From a scanner']);
});

test('a symbol of 2 pixels per module is read wherever its edges fall within the pixels', () => {
  const { width, height, data } = toImageData(encode('Drawn from a vector file'), { scale: 2 });
  for (let shift = 0; shift < 1; shift += 0.05) {
    const levelAt = (x, y) => (1 - shift) * data[4 * (y * width + x)] + shift * data[4 * (y * width + x + 1)];
    // As on a screen, the greys are not linear, so rising and falling edges seem to lie at different places.
    const drawn = pageOf(width - 1, height, (x, y) => 255 * (levelAt(x, y) / 255) ** 0.8);
    expect(textsInMidVideo(drawn), `shifted by ${shift}`).toEqual(['Drawn from a vector file']);
  }
});

/** A symbol on white paper, where `isInked` changes the print at a place that is given in modules from the centre. */
function printed(text, scale, isInked) {
  const matrix = encode(text).getMatrix();
  const half = matrix.getWidth() >> 1;
  const isSet = (u, v) =>
    Math.max(Math.abs(u), Math.abs(v)) < half + 0.5 && matrix.get(Math.round(u) + half, Math.round(v) + half);
  const side = Math.ceil((2 * half + 9) * scale);
  return pageOf(side, side, (x, y) => (isInked((x - side / 2) / scale, (y - side / 2) / scale, isSet) ? 0 : 255));
}

test.each([
  ['round', Math.hypot],
  ['square', (across, down) => Math.max(Math.abs(across), Math.abs(down))],
])('clear symbols whose modules are %s dots with gaps between them are read', (_, distance) => {
  for (const scale of [7.3, 8.6, 11.2]) {
    for (const radius of [0.35, 0.4, 0.45]) {
      const isInDot = (u, v, isSet) => isSet(u, v) && distance(u - Math.round(u), v - Math.round(v)) < radius;
      expect(textsInMidVideo(printed('Dotted', scale, isInDot)), `${scale} pixels, ${radius}`).toEqual(['Dotted']);
    }
  }
});

test('symbols on rippled paper are read, though the ring around the eye is out of place', () => {
  const text = 'Fed through the printer unevenly. '.repeat(6);
  for (const phase of [0, 1, 2, 3, 4, 5]) {
    const page = printed(text, 5.3, (u, v, isSet) => isSet(u + 0.6 * Math.sin(v / 2.6 + phase), v));
    expect(textsOf(page), `phase ${phase}`).toEqual([text]);
  }
});

import { PDFDocument, type PDFPage, StandardFonts } from '@cantoo/pdf-lib';
import { loadImage } from 'aztec-code/node';
import bwip from 'bwip-js';
import sharp, { type Sharp } from 'sharp';
import { toSharp } from '../scenes/frames.js';
import { hash, type Random } from '../scenes/random.js';
import { type Grey, type Picture, rawOf, toGrey } from './picture.js';

/** Rendered things that are busy all over but hold no symbol, of which ordinary photos have too few. */

const SIDE = 360;
const FONTS = ['Helvetica', 'HelveticaBold', 'TimesRoman', 'TimesRomanBold', 'Courier', 'CourierBold'] as const;
const ALPHABETS = [
  'eeeeetttaaaoooiinnsshhrrddllcumwfgypbvk,.        ',
  'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789     ',
  'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/',
];

/** Smooth noise from -1 to 1, with a new value at each whole (u, v). */
function grain(seed: number, u: number, v: number): number {
  const [column, row] = [Math.floor(u), Math.floor(v)];
  const at = (x: number, y: number): number => hash(seed + x, y) / 2 ** 31 - 1;
  const along = (y: number): number => at(column, y) + (u - column) * (at(column + 1, y) - at(column, y));
  return along(row) + (v - row) * (along(row + 1) - along(row));
}

/** From -1 to 1, at a place that is counted in periods. */
type Pattern = (u: number, v: number) => number;

function patternOf(random: Random): Pattern {
  const seed = random.integer(0, 1e9);
  const [shift, radius, cut] = [random.pick([0, 0.5]), random.range(0.2, 0.45), random.range(-0.4, 0.4)];
  const [tile, streak, unevenness] = [random.integer(2, 4), random.range(1, 6), random.pick([0, 0.3, 1])];
  const inCell = (along: number): number => along - Math.floor(along) - 0.5;
  const fromCentre: Pattern = (u, v) => Math.hypot(inCell(u + shift * Math.floor(v)), inCell(v));
  const strength: Pattern = (u, v) => 1 - unevenness * Math.abs(grain(seed, Math.floor(u), Math.floor(v)));
  return random.pick<Pattern>([
    (u, v) => (fromCentre(u, v) < radius ? 2 * strength(u, v) - 1 : -1),
    (u, v) => (Math.abs(fromCentre(u, v) - radius) < 0.09 ? 1 : -1),
    (u, v) => Math.tanh(3 * grain(seed, tile * inCell(u), tile * inCell(v))),
    (u, v) => Math.sin(2 * Math.PI * u) * (0.5 + 0.5 * grain(seed, u, v / streak)),
    (u, v) => grain(seed, 2 * u, (2 * v) / streak),
    (u, v) => 0.7 * grain(seed, 2 * u, 2 * v) + 0.4 * grain(seed + 7, u + v, u - v),
    (u, v) => Math.tanh(12 * (grain(seed, u, v) + grain(seed + 7, u + v, u - v) - 2 * cut)),
  ]);
}

/** Fabric, a grille, gravel or a marbled cover. */
function texture(random: Random): Grey {
  const [pattern, seed] = [patternOf(random), random.integer(0, 1e9)];
  const [period, angle] = [3 * 5 ** random.range(), random.pick([random.range(-0.1, 0.1), random.range(0, 7)])];
  const [cos, sin, aspect] = [Math.cos(angle) / period, Math.sin(angle) / period, random.range(0.7, 1.4)];
  const [swing, wobble, fibres] = [
    random.pick([-1, 1]) * random.range(15, 110),
    random.range(0, 0.6),
    random.range(0, 0.7),
  ];
  const middle = random.range(Math.abs(swing), 255 - Math.abs(swing));
  const data = new Uint8ClampedArray(SIDE * SIDE).map((_, at) => {
    const [x, y] = [at % SIDE, Math.floor(at / SIDE)];
    const [u, v] = [x * cos + y * sin, aspect * (y * cos - x * sin)];
    const bent = pattern(u + wobble * grain(seed, u / 3, v / 3), v + wobble * grain(seed + 3, u / 3, v / 3));
    return middle + swing * (bent + fibres * grain(seed + 5, 2.5 * u, 2.5 * v));
  });
  return { data: new Uint8Array(data.buffer), width: SIDE, height: SIDE };
}

/** The lines of a form or a table, which run through its text. */
function drawRules(page: PDFPage, random: Random): void {
  const [across, down, thickness] = [random.range(3, 36), random.range(3, 20), random.range(0.4, 1.8)];
  for (let x = 0; x < SIDE; x += across) page.drawLine({ start: { x, y: 0 }, end: { x, y: SIDE }, thickness });
  for (let y = 0; y < SIDE; y += down) page.drawLine({ start: { x: 0, y }, end: { x: SIDE, y }, thickness });
}

/** A page of text, which may be ruled. */
async function text(random: Random): Promise<Sharp> {
  const pdf = await PDFDocument.create();
  const [page, font] = [pdf.addPage([SIDE, SIDE]), await pdf.embedFont(StandardFonts[random.pick(FONTS)])];
  const [size, alphabet, leading] = [random.range(6, 14), random.pick(ALPHABETS), random.range(1, 1.6)];
  for (let y = 0; y < SIDE; y += size * leading)
    page.drawText(Array.from({ length: 150 }, () => random.pick(alphabet)).join(''), { x: 0, y, size, font });
  if (random.range() < 0.5) drawRules(page, random);
  return toSharp(await loadImage(await pdf.save()));
}

/** Its bars run on from row to row, and tell it from a symbol however stretched that is. */
async function pdf417(random: Random): Promise<Sharp> {
  const text = Buffer.from(random.bytes(random.integer(30, 250))).toString('base64');
  const drawing = { bcid: 'pdf417', text, scale: random.integer(3, 5), padding: 10, backgroundcolor: 'ffffff' };
  return sharp(await bwip.toBuffer(drawing));
}

/** Print at any angle and size, in any light. */
async function onPaper(print: Sharp, random: Random): Promise<Grey> {
  const turn = random.pick([0, 0, 90, random.range(-10, 10), random.range(0, 360)]);
  const turned = await toGrey(print.rotate(turn, { background: '#fff' }));
  const gain = random.pick([1, random.range(0.3, 0.9)]);
  return toGrey(
    sharp(turned.data, rawOf(turned))
      .resize(Math.round(turned.width * random.pick([1, random.range(0.4, 1), random.range(0.4, 1)])))
      .linear(gain, (1 - gain) * random.range(0, 100)),
  );
}

export async function renderClutter(random: Random): Promise<Picture> {
  const print = random.pick([text, text, text, text, text, text, pdf417, null, null, null, null, null]);
  const drawn = print ? await onPaper(await print(random), random) : texture(random);
  const [sigma, noise] = [random.range(0.3, 1.3), random.range(0, 5)];
  const isScan = random.range() < (print ? 0.5 : 0.3);
  const grey = isScan ? drawn : await toGrey(sharp(drawn.data, rawOf(drawn)).blur(sigma));
  if (!isScan) grey.data.set(Uint8ClampedArray.from(grey.data, (level) => level + noise * random.normal()));
  const isDarkMode = print === text && random.range() < 0.35;
  if (isDarkMode) grey.data.set(grey.data.map((level) => 255 - level));
  return { ...grey, kind: `rendered ${print === text ? 'text' : print ? 'PDF417 codes' : 'textures'}`, truths: [] };
}

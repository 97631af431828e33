import { encode, encodeRune } from 'aztec-code';
import bwip from 'bwip-js';
import sharp from 'sharp';
import { hash } from '../../tools/scenes/random.js';

/** Grey pages that are busy all over, and plain symbols to stamp on them. */

const ringOf = (u, v) => Math.max(Math.abs(u), Math.abs(v));

/** Repeats a square of modules, with a gap of four between the copies. `isDark` counts from the square's middle. */
export function tiled(side, scale, isDark) {
  const moduleOf = (pixel) => (Math.floor(pixel / scale) % (side + 4)) - (side >> 1);
  return (x, y) => (ringOf(moduleOf(x), moduleOf(y)) <= side >> 1 && isDark(moduleOf(x), moduleOf(y)) ? 0 : 255);
}

function otherCodes(kind, scale) {
  const [{ pixs, pixx }] = bwip.raw(kind, 'Gate 12, row 4, seat 17', {});
  return tiled(pixx | 1, scale, (u, v) => u + (pixx >> 1) < pixx && pixs[(v + (pixx >> 1)) * pixx + u + (pixx >> 1)]);
}

/** Each takes a source of random numbers, and gives the level at a pixel. */
export const GROUNDS = {
  print(random) {
    const dot = random.integer(1, 3);
    const isInk = (x, y) => x % 5 < 4 && y % 9 < 7 && hash(x, y) % 9 < 4;
    return (x, y) => (isInk(Math.floor(x / dot), Math.floor(y / dot)) ? 0 : 255);
  },
  'a ruled form'(random) {
    const [across, down, thickness] = [random.integer(4, 12), random.integer(4, 12), random.integer(1, 3)];
    return (x, y) => (x % across < thickness || y % down < thickness ? 0 : 255);
  },
  halftone(random) {
    const step = random.range(0.5, 1.1);
    return (x, y) =>
      Math.cos(step * (x + y)) + Math.cos(step * (x - y)) > Math.sin(x / 90) + Math.cos(y / 70) ? 0 : 255;
  },
  'round rings'(random) {
    const width = random.range(2, 4);
    return (x, y) => 255 * (Math.floor(Math.hypot((x % 48) - 24, (y % 48) - 24) / width + 0.5) & 1);
  },
  "bare bull's-eyes": (random) => tiled(9, random.integer(2, 4), (u, v) => ringOf(u, v) % 2 === 0),
  'random modules'(random) {
    const scale = random.integer(2, 4);
    return (x, y) => 255 * (hash(Math.floor(x / scale), Math.floor(y / scale)) & 1);
  },
  'QR codes': (random) => otherCodes('qrcode', random.integer(2, 4)),
  'Data Matrix codes': (random) => otherCodes('datamatrix', random.integer(2, 4)),
};

export function pageOf(width, height, levelAt) {
  const data = Uint8Array.from({ length: width * height }, (_, at) => levelAt(at % width, Math.floor(at / width)));
  return { data, width, height };
}

export const sharpOf = ({ data, width, height }) => sharp(data, { raw: { width, height, channels: 1 } });

/** A ticket or a rune with any look that the guarantee covers, and mostly one at its very limits. */
export function plainSymbol(random, mostBytes = 60) {
  const value = random.integer(0, 255);
  const isRune = random.range() < 0.2;
  const text = isRune
    ? String(value).padStart(3, '0')
    : Buffer.from(random.bytes(random.integer(2, mostBytes / 2))).toString('hex');
  const contrast = random.pick([48, random.integer(48, 255)]);
  const dark = random.integer(0, 255 - contrast);
  const [ink, paper] = random.range() < 0.3 ? [dark + contrast, dark] : [dark, dark + contrast];
  const isUpright = random.range() < 0.4;
  return {
    text,
    matrix: (isRune ? encodeRune(value) : encode(text)).getMatrix(),
    scale: isUpright ? random.pick([2, 2, 3]) : random.pick([3, random.range(3, 4)]),
    angle: isUpright ? 0 : random.range(0, 2 * Math.PI),
    margin: random.integer(0, 2),
    ink,
    paper,
  };
}

/** Draws a symbol and its margin about a pixel, with `samples` × `samples` for each. */
export function stamp({ data, width }, { matrix, scale, angle, margin, ink, paper, samples = 4 }, centreX, centreY) {
  const side = matrix.getWidth();
  const [cos, sin] = [Math.cos(angle) / scale, Math.sin(angle) / scale];
  const reach = Math.ceil((side / 2 + margin) * scale * scale * (Math.abs(cos) + Math.abs(sin)));
  const offset = ((side * scale) % 2) / 2;
  const within = Array.from({ length: samples }, (_, i) => (i + 0.5) / samples - offset);
  const levelAt = (x, y, ground) => {
    const [u, v] = [Math.round(x * cos + y * sin), Math.round(y * cos - x * sin)];
    if (ringOf(u, v) > side / 2 + margin) return ground;
    return ringOf(u, v) < side / 2 && matrix.get(u + (side >> 1), v + (side >> 1)) ? ink : paper;
  };
  for (let y = -reach; y <= reach; y++) {
    for (let x = -reach; x <= reach; x++) {
      const at = (centreY + y) * width + centreX + x;
      let sum = 0;
      for (const down of within) for (const across of within) sum += levelAt(x + across, y + down, data[at]);
      data[at] = Math.round(sum / samples ** 2);
    }
  }
}

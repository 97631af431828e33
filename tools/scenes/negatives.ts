import { BitMatrix, encode, encodeRune, type PixelImage } from 'aztec-code';
import bwip from 'bwip-js';
import { compose, type Family } from './compose.js';
import { FAMILIES } from './families.js';
import { Random } from './random.js';
import { blotLayer, grey } from './sheet.js';

/** An image with no valid symbol. If it was made by damaging one, reading `original` from it is still right. */
export interface Negative {
  kind: string;
  image: PixelImage;
  original?: Uint8Array;
}

const OTHER_BARCODES = ['qrcode', 'datamatrix', 'microqrcode', 'hanxin', 'dotcode', 'pdf417'];
const LOOKS = ['plain', 'screenshot', 'screenshot', 'shrunk', 'far', 'defocused', 'dim', 'flipped', 'binarized'];

function paint(side: number, isDark: (u: number, v: number, ring: number) => boolean): BitMatrix {
  const matrix = new BitMatrix(side);
  for (let y = 0; y < side; y++) {
    for (let x = 0; x < side; x++) {
      const [u, v] = [x - (side >> 1), y - (side >> 1)];
      if (isDark(u, v, Math.max(Math.abs(u), Math.abs(v)))) matrix.set(x, y);
    }
  }
  return matrix;
}

export function otherBarcode(random: Random, kinds: string[], text: string): BitMatrix {
  const [{ pixs, pixx }] = bwip.raw(random.pick(kinds), text, {}) as { pixs: number[]; pixx: number }[];
  const side = Math.max(pixx, pixs.length / pixx) | 1;
  return paint(side, (u, v) => u + (side >> 1) < pixx && pixs[(v + (side >> 1)) * pixx + u + (side >> 1)] === 1);
}

/** A bull's-eye, with or without orientation marks, and with nothing or noise around it. */
function bareEye(random: Random): BitMatrix {
  const [radius, noiseTo, marked] = [random.pick([4, 4, 6]), random.pick([0, 5, 7, 12]), random.range() < 0.5];
  const rune = encodeRune(0).getMatrix();
  return paint(25, (u, v, ring) => {
    if (ring <= radius) return ring % 2 === 0;
    if (marked && radius === 4 && ring === 5 && Math.min(Math.abs(u), Math.abs(v)) >= 4) return rune.get(u + 5, v + 5);
    return ring <= noiseTo && random.range() < 0.5;
  });
}

/** A real symbol whose core is whole, and whose data is scrambled or, in one part, wiped. Small ones are the riskiest. */
function damaged(random: Random, original: Uint8Array): BitMatrix {
  const symbol = encode(original, { ec: random.pick([5, 10, 23, 33, 50]) });
  const matrix = symbol.getMatrix();
  const [core, centre] = [symbol.isCompact() ? 5 : 7, symbol.getSize() >> 1];
  const [wipe, share, colour] = [random.range() < 0.3, random.range(0.2, 0.5), random.range() < 0.5];
  return paint(symbol.getSize(), (u, v, ring) => {
    const module = matrix.get(u + centre, v + centre);
    if (ring <= core) return module;
    if (wipe) return u < centre * share ? colour : module;
    return module !== random.range() < share;
  });
}

/** A look, with a hole near the middle. */
function withHole(look: Family, radius: number): Family {
  return (random, ...rest) => ({
    ...look(random, ...rest),
    layers: [blotLayer(grey(random.pick([30, 120, 210])), random.range(-2.5, 2.5), random.range(-2.5, 2.5), radius)],
  });
}

function noise(random: Random): PixelImage {
  const [width, height, grain] = [random.integer(40, 240), random.integer(40, 240), random.integer(1, 4)];
  const levels = random.bytes(width * height);
  const binary = random.range() < 0.5;
  const data = levels.map((_, i) => {
    const level = levels[Math.floor(i / width / grain) * width + Math.floor((i % width) / grain)];
    return binary ? 255 * (level >> 7) : level;
  });
  return { data, width, height };
}

export const NEGATIVE_KINDS = [
  'noise',
  'print',
  'other barcodes',
  "bare bull's-eyes",
  'damaged past repair',
  'QR and Data Matrix, punched',
  'hidden eye and mode message',
];

export async function renderNegative(index: number, seed: string): Promise<Negative> {
  const random = new Random(`negative ${seed} ${index}`);
  const kind = NEGATIVE_KINDS[index % NEGATIVE_KINDS.length];
  if (kind === 'noise') return { kind, image: noise(random) };
  const look = FAMILIES[random.pick(LOOKS)];
  if (kind === 'print')
    return { kind, image: await compose(random, new BitMatrix(1), (...args) => ({ ...look(...args), frame: 40 })) };
  if (kind === 'other barcodes')
    return {
      kind,
      image: await compose(random, otherBarcode(random, OTHER_BARCODES, String(random.integer(1e5, 1e9))), look),
    };
  if (kind === "bare bull's-eyes") return { kind, image: await compose(random, bareEye(random), look) };
  if (kind === 'QR and Data Matrix, punched') {
    const matrix = otherBarcode(
      random,
      ['qrcode', 'datamatrix'],
      Buffer.from(random.bytes(random.integer(8, 60))).toString('hex'),
    );
    return { kind, image: await compose(random, matrix, withHole(look, random.pick([0, 3, 5, 7]))) };
  }
  const original = random.bytes(Math.round(Math.exp(random.range(0, Math.log(100)))));
  if (kind === 'hidden eye and mode message') {
    // The data is whole, so a wrong word count would pass the check words.
    const symbol = encode(original, { ec: random.pick([10, 23, 33, 50]), layers: random.range() < 0.3 ? 6 : 0 });
    const radius = (symbol.isCompact() ? 5 : 7) * random.range(0.9, 1.35);
    return { kind, original, image: await compose(random, symbol.getMatrix(), withHole(look, radius)) };
  }
  return { kind, original, image: await compose(random, damaged(random, original), look) };
}

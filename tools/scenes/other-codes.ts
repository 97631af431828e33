import { BitMatrix, type PixelImage } from 'aztec-code';
import bwip from 'bwip-js';
import { compose, type Recipe } from './compose.js';
import { Random } from './random.js';

/** Rendered camera frames that show barcodes of other kinds, and no Aztec symbol. */

const FRAME = { width: 1280, height: 720, centre: [640, 360] } as const;
/** The modules between the codes of a sheet. */
const GAP = 8;
/** A PDF417 code's rows are this many modules high. */
const PDF417_ROW = 3;

/** `across` × `down` codes of one kind, each with a text of its own, in the middle of a square. */
function sheetOf(random: Random, kind: string, bytes: number, across: number, down: number): BitMatrix {
  const codes = Array.from({ length: across * down }, () => {
    const text = Buffer.from(random.bytes(bytes)).toString('hex');
    return (bwip.raw(kind, text, {}) as { pixs: number[]; pixx: number }[])[0];
  });
  const stretch = kind === 'pdf417' ? PDF417_ROW : 1;
  const width = GAP + Math.max(...codes.map(({ pixx }) => pixx));
  const height = GAP + stretch * Math.max(...codes.map(({ pixs, pixx }) => pixs.length / pixx));
  const side = Math.max(across * width, down * height);
  const sheet = new BitMatrix(side);
  for (const [i, { pixs, pixx }] of codes.entries()) {
    const left = ((side - across * width + GAP) >> 1) + width * (i % across);
    const top = ((side - down * height + GAP) >> 1) + height * Math.floor(i / across);
    for (const [at, isDark] of pixs.entries())
      if (isDark) sheet.setRegion(left + (at % pixx), top + stretch * Math.floor(at / pixx), 1, stretch);
  }
  return sheet;
}

function skewed(random: Random, side: number): Recipe {
  return { scale: random.range(4, 8), tilt: [random.range(0.5, 0.95), random.range(0, 7), 3 * side + 60] };
}

export const OTHER_CODES: Record<string, (random: Random) => [BitMatrix, Recipe]> = {
  'one QR code': (random) => [sheetOf(random, 'qrcode', random.integer(8, 60), 1, 1), { scale: random.range(4, 9) }],
  'a sheet of 32 QR codes': (random) => [
    sheetOf(random, 'qrcode', 10, 8, 4),
    { scale: random.range(3.2, 4.4), angle: random.range(-0.1, 0.1) },
  ],
  'one Data Matrix': (random) => [
    sheetOf(random, 'datamatrix', random.integer(4, 60), 1, 1),
    { scale: random.range(4, 9) },
  ],
  'four skewed Data Matrix labels': (random) => {
    const labels = sheetOf(random, 'datamatrix', random.integer(4, 30), 2, 2);
    return [labels, skewed(random, labels.getWidth())];
  },
  'one PDF417 code': (random) => [
    sheetOf(random, 'pdf417', random.integer(15, 80), 1, 1),
    { scale: random.range(2.5, 4.5) },
  ],
};

export function renderOtherCodes(kind: string, seed: string): Promise<PixelImage> {
  const random = new Random(`${kind} ${seed}`);
  const [matrix, recipe] = OTHER_CODES[kind](random);
  return compose(random, matrix, () => ({ ...FRAME, bare: true, ...recipe }));
}

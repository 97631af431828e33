import { decodeAll, encode, explainStill, type PixelImage } from 'aztec-code';
import { ALL_SYMBOLS, readWithZxingWasm } from '../peers.js';
import { CLEAN, compose, type Family } from '../scenes/compose.js';
import { HARD_FAMILIES } from '../scenes/hard-families.js';
import { Random } from '../scenes/random.js';
import { printTable } from './measure.js';

const UPRIGHT = { tilt: [0, 0, 1], angle: 0 } as const;

const SHEET_LOOKS: Record<string, Family> = {
  clean: () => ({ ...CLEAN, scale: 3 }),
  squashed: () => ({ ...CLEAN, scale: 4.5, aspect: 0.48, threshold: 128 }),
  blurred: (random) => ({ ...UPRIGHT, scale: 4, defocus: 4 * random.range(0.8, 1.2), noise: 2 }),
  punched: (...args) => ({ ...HARD_FAMILIES['eye-punched'](...args), ...UPRIGHT, scale: 4 }),
};

export interface Sheet {
  image: PixelImage;
  /** Each label's text, and its part of the sheet. */
  labels: { text: string; image: PixelImage }[];
}

/** A rendered sheet of `side`×`side` labels. Every second sheet has print between them. */
export async function renderSheet(look: string, side: number, seed: string): Promise<Sheet> {
  const random = new Random(`sheet ${look} ${side} ${seed}`);
  const [layers, gap, bare] = [random.pick([-3, -4, 5]), random.integer(4, 14), random.range() < 0.5];
  const labels: Sheet['labels'] = [];
  for (let i = 0; i < side * side; i++) {
    const text = `Seat ${i} ${random.integer(1e8, 1e9)}`;
    const matrix = encode(text, { layers }).getMatrix();
    const family: Family = (...args) => ({ ...SHEET_LOOKS[look](...args), bare, frame: 1 + gap / matrix.getWidth() });
    labels.push({ text, image: await compose(random, matrix, family) });
  }
  const cell = labels[0].image.width;
  const data = new Uint8Array(4 * (side * cell) ** 2);
  for (const [i, { image }] of labels.entries()) {
    for (let y = 0; y < cell; y++) {
      const to = 4 * cell * ((Math.floor(i / side) * cell + y) * side + (i % side));
      data.set(image.data.subarray(4 * y * cell, 4 * (y + 1) * cell), to);
    }
  }
  return { image: { data, width: side * cell, height: side * cell }, labels };
}

const READERS: Record<string, (image: PixelImage) => { bytes: Uint8Array }[] | Promise<{ bytes: Uint8Array }[]>> = {
  decodeAll,
  explainStill: (image) => explainStill(image).symbols,
  'zxing-wasm': (image) => readWithZxingWasm(image, ALL_SYMBOLS),
};

/** How many of the labels that each reader reads alone it also reads on sheets of 4 to 100. */
export async function sheets(seed = 'published'): Promise<void> {
  const rows: string[][] = [];
  for (const look of Object.keys(SHEET_LOOKS)) {
    const tallies = Object.values(READERS).map((read) => ({ read, alone: 0, together: 0 }));
    for (const side of [2, 3, 4, 5, 7, 10]) {
      const { image, labels } = await renderSheet(look, side, seed);
      for (const tally of tallies) {
        const textsIn = async (picture: PixelImage): Promise<string[]> =>
          (await tally.read(picture)).map(({ bytes }) => Buffer.from(bytes).toString());
        const found = await textsIn(image);
        for (const label of labels) {
          if (!(await textsIn(label.image)).includes(label.text)) continue;
          tally.alone++;
          tally.together += Number(found.includes(label.text));
        }
      }
    }
    rows.push([look, ...tallies.map(({ alone, together }) => `${together} of ${alone}`)]);
  }
  printTable(['Read on a sheet, of those read alone', ...Object.keys(READERS)], rows);
}

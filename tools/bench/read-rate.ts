import { decode, type PixelImage } from 'aztec-code';
import { readWithZxingJs, readWithZxingWasm } from '../peers.js';
import { FAMILIES } from '../scenes/families.js';
import { HARD_FAMILIES } from '../scenes/hard-families.js';
import { renderScene } from '../scenes/scene.js';
import { figure, median, printTable } from './measure.js';

const READERS: Record<string, (image: PixelImage) => Uint8Array | undefined | Promise<Uint8Array | undefined>> = {
  fast: (image) => decode(image, { effort: 'fast' })?.bytes,
  normal: (image) => decode(image)?.bytes,
  thorough: (image) => decode(image, { effort: 'thorough' })?.bytes,
  'zxing-wasm': async (image) => (await readWithZxingWasm(image))[0]?.bytes,
  '@zxing/library': readWithZxingJs,
};

async function tabulate(families: string[], count: string, seed: string): Promise<void> {
  const readers = Object.values(READERS).map((read) => ({ read, right: 0, wrong: 0, times: [] as number[] }));
  const rows: (string | number)[][] = [];
  for (const family of families) {
    const before = readers.map(({ right }) => right);
    for (let i = 0; i < Number(count); i++) {
      const { image, payload } = await renderScene(family, `${seed} ${i}`);
      for (const reader of readers) {
        const start = performance.now();
        const bytes = await reader.read(image);
        reader.times.push(performance.now() - start);
        if (bytes) reader[Buffer.from(bytes).equals(payload) ? 'right' : 'wrong']++;
      }
    }
    rows.push([family, ...readers.map(({ right }, i) => right - before[i])]);
  }
  printTable(
    [`Read, of ${count}`, ...Object.keys(READERS)],
    [
      ...rows,
      [`**All ${rows.length * Number(count)}**`, ...readers.map(({ right }) => `**${right}**`)],
      ['Wrong', ...readers.map(({ wrong }) => wrong)],
      ['Median, ms', ...readers.map(({ times }) => figure(median(times)))],
    ],
  );
}

/** How many rendered scenes of each family each reader gets right. */
export async function readRate(count = '20', seed = 'published'): Promise<void> {
  for (const families of [FAMILIES, HARD_FAMILIES]) await tabulate(Object.keys(families), count, seed);
}

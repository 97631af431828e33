import { decodeAll, type Effort } from 'aztec-code';
import { printTable } from './measure.js';
import { NEGATIVE_KINDS, renderNegative } from './scenes/negatives.js';

export interface Tally {
  images: number;
  /** Damaged symbols that turned out to be repairable, and were read right. */
  repaired: number;
  /** The indices of the images that gave a payload which they do not hold. */
  wrong: number[];
}

export async function tallyWrongReads(count: number, seed: string, effort: Effort): Promise<Record<string, Tally>> {
  const tallies = Object.fromEntries(
    NEGATIVE_KINDS.map((kind): [string, Tally] => [kind, { images: 0, repaired: 0, wrong: [] }]),
  );
  for (let index = 0; index < count; index++) {
    const { kind, image, original } = await renderNegative(index, seed);
    tallies[kind].images++;
    for (const { bytes } of decodeAll(image, { effort })) {
      if (original && Buffer.from(bytes).equals(original)) tallies[kind].repaired++;
      else tallies[kind].wrong.push(index);
    }
  }
  return tallies;
}

/** Reads images that hold no valid symbol, and fails if any gives a payload. */
export async function wrongReads(count = '20000', seed = 'published', effort = 'normal'): Promise<void> {
  const tallies = Object.entries(await tallyWrongReads(Number(count), seed, effort as Effort));
  printTable(
    ['Kind', 'Images', 'Repaired after all', 'Wrong'],
    tallies.map(([kind, { images, repaired, wrong }]) => [
      kind,
      images,
      repaired,
      wrong.length ? `${wrong.length} (${wrong})` : 0,
    ]),
  );
  if (tallies.some(([, { wrong }]) => wrong.length > 0)) process.exitCode = 1;
}

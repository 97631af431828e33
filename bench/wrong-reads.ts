import { type Effort, explain } from 'aztec-code';
import { printTable } from './measure.js';
import { NEGATIVE_KINDS, renderNegative } from './scenes/negatives.js';

export interface Tally {
  images: number;
  /** Damaged symbols that turned out to be repairable, and were read right. */
  repaired: number;
  /** Images in which a symbol was reported as seen but not read. */
  unread: number;
  /** The indices of the images that gave a payload which they do not hold. */
  wrong: number[];
}

export async function tallyWrongReads(count: number, seed: string, effort: Effort): Promise<Record<string, Tally>> {
  const tallies = Object.fromEntries(
    NEGATIVE_KINDS.map((kind): [string, Tally] => [kind, { images: 0, repaired: 0, unread: 0, wrong: [] }]),
  );
  for (let index = 0; index < count; index++) {
    const { kind, image, original } = await renderNegative(index, seed);
    tallies[kind].images++;
    const { symbols, unread } = explain(image, { effort });
    if (unread.length > 0) tallies[kind].unread++;
    for (const { bytes } of symbols) {
      if (original && Buffer.from(bytes).equals(original)) tallies[kind].repaired++;
      else tallies[kind].wrong.push(index);
    }
  }
  return tallies;
}

/** Reads images that hold no valid symbol, and fails if any gives a payload. */
export async function wrongReads(count = '50000', seed = 'published', effort = 'thorough'): Promise<void> {
  const tallies = Object.entries(await tallyWrongReads(Number(count), seed, effort as Effort));
  printTable(
    ['Kind', 'Images', 'Read after all', 'Reported unread', 'Wrong'],
    tallies.map(([kind, { images, repaired, unread, wrong }]) => [
      kind,
      images,
      repaired,
      unread,
      wrong.length ? `${wrong.length} (${wrong})` : 0,
    ]),
  );
  if (tallies.some(([, { wrong }]) => wrong.length > 0)) process.exitCode = 1;
}

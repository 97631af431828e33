import { Locator } from '../../packages/aztec/src/read/locate/locate.js';
import { Network } from '../../packages/aztec/src/read/locate/network.js';
import { Plane } from '../../packages/aztec/src/read/pixels/plane.js';
import { printTable } from '../bench/measure.js';
import type { Learnt } from './learn.js';
import type { Picture } from './picture.js';

/** A weak score, which earns a region little work, and a strong one, which earns it most. */
const SCORES = [0.5, 3.5];

interface Tally {
  pictures: number;
  symbols: number;
  /** For each of `SCORES`. */
  marked: number[];
  others: number[];
}

/** Prints what the locator makes of pictures that it has not learnt from, scored as if each were a part of a large one. */
export async function report(pictures: AsyncIterable<Picture>, { coarse, fine }: Learnt): Promise<void> {
  const networks = { coarse: new Network(coarse), fine: new Network(fine) };
  const tallies: Record<string, Tally> = {};
  for await (const { data, width, height, kind, truths } of pictures) {
    const locator = new Locator(
      new Plane(data, width, height),
      { reads: 0, otherCodes: 0, isCovered: () => false },
      networks,
    );
    const regions = [...locator.regions(SCORES[0])];
    tallies[kind] ??= { pictures: 0, symbols: 0, marked: [0, 0], others: [0, 0] };
    const tally = tallies[kind];
    tally.pictures++;
    tally.symbols += truths.length;
    for (const [i, least] of SCORES.entries()) {
      const hits = regions
        .filter(({ score }) => score >= least + locator.prior)
        .map(({ windows: [{ x, y }] }) => truths.find((truth) => truth.contains(x, y)));
      tally.marked[i] += truths.filter((truth) => hits.includes(truth)).length;
      tally.others[i] += hits.filter((truth) => !truth).length;
    }
  }
  printTable(
    ['Kept aside', 'Pictures', ...SCORES.flatMap((least) => [`Marked from ${least}`, 'Other regions'])],
    Object.entries(tallies).map(([kind, { pictures, symbols, marked, others }]) => [
      kind,
      pictures,
      ...SCORES.flatMap((_, i) => [
        symbols > 0 ? `${((100 * marked[i]) / symbols).toFixed(1)}%` : '',
        (others[i] / pictures).toFixed(2),
      ]),
    ]),
  );
}

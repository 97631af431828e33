import { existsSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { Random } from '../scenes/random.js';
import { learn, toSource } from './learn.js';
import { listPhotos, type Photo } from './photos.js';
import { picturesOf } from './pictures.js';
import { report } from './report.js';
import { addSamples, type Samples } from './samples.js';

const USAGE = 'usage: npm run train -- FOLDER… [--seed TEXT]';
const WEIGHTS = 'packages/aztec/src/read/locate/weights.ts';
/** One photo in this many, of each folder, is kept aside for the report. */
const ASIDE_EVERY = 5;

async function train(folders: Photo[][], seed: string): Promise<void> {
  const share = (aside: boolean): Photo[] =>
    folders.flatMap((photos) => photos.filter((_, i) => ((i + 1) % ASIDE_EVERY === 0) === aside));
  const random = new Random(seed);
  const samples: Samples = { symbols: [], others: [] };
  console.error(`Measuring ${share(false).length} photos, and rendering scenes on them…`);
  for await (const picture of picturesOf(share(false), seed)) addSamples(picture, samples, random);
  console.error(`Learning from ${samples.symbols.length} symbols and ${samples.others.length} other windows…`);
  const learnt = learn(samples, random);
  writeFileSync(WEIGHTS, toSource(learnt));
  console.error(`Wrote ${WEIGHTS}.`);
  await report(picturesOf(share(true), `${seed} aside`), learnt);
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: 'string', default: 'locator' },
  },
});
const folders = positionals.map((folder) => (existsSync(folder) ? listPhotos(folder) : []));
const tooFew = positionals.find((_, i) => folders[i].length < ASIDE_EVERY);
if (folders.length === 0 || tooFew) {
  console.error(tooFew ? `${tooFew} is not a folder with at least ${ASIDE_EVERY} photos` : USAGE);
  process.exitCode = 2;
} else await train(folders, values.seed);

import { ablate } from './ablate.js';
import { bounds } from './bounds.js';
import { capacity } from './capacity.js';
import { command } from './command.js';
import { deflate } from './deflate.js';
import { desk } from './desk.js';
import { encodings } from './encodings.js';
import { fixtures } from './fixtures.js';
import { hardware } from './measure.js';
import { otherCodes } from './other-codes.js';
import { pool } from './pool.js';
import { print } from './print.js';
import { readRate } from './read-rate.js';
import { service } from './service.js';
import { sheets } from './sheets.js';
import { speed } from './speed.js';
import { stages } from './stages.js';
import { startUp } from './start-up.js';
import { video } from './video.js';
import { wrongReads } from './wrong-reads.js';

const BENCHMARKS: Record<string, (...words: string[]) => unknown> = {
  speed,
  'read-rate': readRate,
  sheets,
  ablate,
  'other-codes': otherCodes,
  'wrong-reads': wrongReads,
  bounds,
  command,
  'start-up': startUp,
  desk,
  deflate,
  encodings,
  video,
  service,
  pool,
  print,
  capacity,
  fixtures,
  stages,
};

const [name = 'speed', ...words] = process.argv.slice(2);
if (Object.hasOwn(BENCHMARKS, name)) {
  console.log(`${hardware()}\n`);
  await BENCHMARKS[name](...words);
} else {
  console.error(`usage: npm run bench -- [${Object.keys(BENCHMARKS).join(' | ')}]`);
  process.exitCode = 2;
}

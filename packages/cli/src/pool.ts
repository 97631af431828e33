import type { DecodeFileOptions } from './files/decode-file.js';
import type { Input } from './files/read/list-inputs.js';
import { nameOf } from './files/read/source.js';
import { type Report, runTask } from './worker.js';

/** A thread takes about as long to start and warm up as this many small files, or these bytes, take to read. */
const MIN_POOL_FILES = 48;
const MIN_POOL_BYTES = 4e6;
/**
 * sharp unpacks these kinds on a thread of its own, so their bytes count for less than a PDF's or a HEIC's.
 * The name is a good enough guess, since it changes no result.
 */
const UNPACKED_ASIDE = /\.(?:jpe?g|png|webp)$/i;
const UNPACKED_SHARE = 1 / 8;
/** Tasks handed out per thread ahead of the one being printed, so that one slow file idles nobody. */
const LOOK_AHEAD = 32;

export function isWorthThreads(inputs: Input[]): boolean {
  const weighed = inputs.map(({ source, size }) => size * (UNPACKED_ASIDE.test(nameOf(source)) ? UNPACKED_SHARE : 1));
  return inputs.length >= MIN_POOL_FILES || weighed.reduce((sum, bytes) => sum + bytes, 0) >= MIN_POOL_BYTES;
}

async function threadCount(inputs: Input[], jobs: number | undefined): Promise<number> {
  const wanted = jobs ?? (isWorthThreads(inputs) ? (await import('node:os')).availableParallelism() : 1);
  return Math.min(inputs.length, wanted);
}

/** A report for each input, in order. */
export async function* readInputs(
  inputs: Input[],
  options: DecodeFileOptions,
  jobs: number | undefined,
): AsyncGenerator<Report> {
  const threads = await threadCount(inputs, jobs);
  if (threads <= 1) {
    // sharp unpacks the next file on a thread of its own while this one is searched.
    const running = inputs.slice(0, 1).map(({ source }) => runTask({ source, options }));
    for (let next = 1; running.length > 0; next++) {
      if (next < inputs.length) running.push(runTask({ source: inputs[next].source, options }));
      yield await (running.shift() as Promise<Report>);
    }
    return;
  }
  const [{ Piscina }, { createRequire }] = await Promise.all([import('piscina'), import('node:module')]);
  const pool = new Piscina({
    filename: createRequire(import.meta.url).resolve('./worker.cjs'),
    name: 'runTask',
    minThreads: threads,
    maxThreads: threads,
    // A thread decodes one file while sharp unpacks its next.
    concurrentTasksPerWorker: 2,
    atomics: 'disabled',
  });
  const start = ({ source }: Input): Promise<Report> =>
    source === 0
      ? runTask({ source, options })
      : pool.run({ source, options }).catch((error) => ({
          found: [],
          unread: [],
          doubts: [],
          warnings: [],
          error: `${nameOf(source)}: ${error}`,
        }));
  try {
    const running = inputs.slice(0, threads * LOOK_AHEAD).map(start);
    for (let next = running.length; running.length > 0; next++) {
      yield await (running.shift() as Promise<Report>);
      if (next < inputs.length) running.push(start(inputs[next]));
    }
  } finally {
    await pool.destroy();
  }
}

import { availableParallelism } from 'node:os';
import type { DecodeFileOptions, FileFindings } from '@aztec-code/files';
import { DecodePool, type Input, nameOf, scanFile } from '@aztec-code/node/internal';

/** What became of one input. */
export type Reading = { findings: FileFindings } | { error: unknown };

/** A thread takes about as long to start and warm up as this many small files, or these bytes, take to read. */
const MIN_POOL_FILES = 48;
const MIN_POOL_BYTES = 4e6;
/**
 * sharp unpacks these kinds on a thread of its own, so their bytes count for less than a PDF's or a HEIC's.
 * The name is a good enough guess, since it changes no result.
 */
const UNPACKED_ASIDE = /\.(?:jpe?g|png|webp)$/i;
const UNPACKED_SHARE = 1 / 8;
/** Files handed out per thread ahead of the one being printed, so that one slow file idles nobody. */
const LOOK_AHEAD = 32;

function isWorthThreads(inputs: Input[]): boolean {
  const weighed = inputs.map(({ source, size }) => size * (UNPACKED_ASIDE.test(nameOf(source)) ? UNPACKED_SHARE : 1));
  return inputs.length >= MIN_POOL_FILES || weighed.reduce((sum, bytes) => sum + bytes, 0) >= MIN_POOL_BYTES;
}

export function toReading(scanning: Promise<FileFindings>): Promise<Reading> {
  return scanning.then(
    (findings) => ({ findings }),
    (error) => ({ error }),
  );
}

/** What becomes of each input, in order. */
export async function* readInputs(
  inputs: Input[],
  options: DecodeFileOptions,
  jobs: number | undefined,
): AsyncGenerator<Reading> {
  const threads = Math.min(inputs.length, jobs ?? (isWorthThreads(inputs) ? availableParallelism() : 1));
  const pool = threads > 1 ? new DecodePool({ threads }) : undefined;
  // Only this thread can read standard input.
  const start = ({ source }: Input): Promise<Reading> =>
    toReading(pool && source !== 0 ? pool.scanFile(source, options) : scanFile(source, options));
  // With no pool, sharp still unpacks the next file while this one is searched.
  const running = inputs.slice(0, pool ? threads * LOOK_AHEAD : 2).map(start);
  for (let next = running.length; running.length > 0; next++) {
    yield await (running.shift() as Promise<Reading>);
    if (next < inputs.length) running.push(start(inputs[next]));
  }
  await pool?.close();
}

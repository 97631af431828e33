import Module from 'node:module';
import { availableParallelism } from 'node:os';
import { checkOptions } from '@aztec-code/aztec/internal';
import { UnsupportedOperationException } from '@aztec-code/core';
import { checkInteger } from '@aztec-code/core/internal';
import {
  bytesOf,
  causeOf,
  checkDecodeOptions,
  type DecodedInFile,
  type DecodeFileOptions,
  deliver,
  FileException,
  type FileFindings,
  fromOutcome,
  type Outcome,
  portableOptions,
  toLimits,
} from '@aztec-code/files';
import type { Piscina } from 'piscina';
import { checkInput, type FileInput } from './input.js';
import type { Source } from './paths/source.js';
import { HEARTBEATS, IS_ABORTED, type Task } from './task.js';

/** How a {@link DecodePool} is set up. */
export interface DecodePoolOptions {
  /** The number of worker threads, from 1 to 256. The default is one for each core. */
  threads?: number;
}

export const MAX_THREADS = 256;
/** A thread whose event loop does not turn for this long after an abort is ended, and another takes its place. */
const GRACE_MILLISECONDS = 250;

/** Bundlers cannot follow this `require`, so a bundle that has no pool needs nothing that a pool loads. */
function ownRequire(): NodeJS.Require {
  try {
    const require = Module.createRequire(import.meta.url);
    require.resolve('./worker.cjs');
    return require;
  } catch (cause) {
    throw new UnsupportedOperationException(
      "a pool's threads need the package's own files; if you bundle, leave aztec-code external",
      { cause },
    );
  }
}

function startThreads(threads: number): Piscina {
  const require = ownRequire();
  try {
    // sharp's libraries are unloaded when the last thread that uses them ends, unless the main thread has them too.
    require('sharp');
  } catch {
    // A file that needs sharp will say so.
  }
  return new (require('piscina') as typeof Piscina)({
    filename: require.resolve('./worker.cjs'),
    name: 'runTask',
    minThreads: threads,
    maxThreads: threads,
    // A thread searches one file while sharp unpacks its next. A task with a signal has a thread to itself.
    concurrentTasksPerWorker: 2,
    atomics: 'disabled',
  });
}

async function toTask(input: FileInput | Source, options: DecodeFileOptions): Promise<Task> {
  const checked = checkInput(input);
  const given = 'source' in checked ? (checked.source as Exclude<Source, 0>) : checked.content;
  const isPlain = 'source' in checked || typeof given === 'string';
  const portable = isPlain ? given : await bytesOf(checked.content, toLimits(options));
  return {
    input: portable instanceof URL ? { href: portable.href } : (portable as Task['input']),
    options: portableOptions(options),
  };
}

/**
 * Runs a task that a signal can stop. The thread is first asked to stop by itself, since one that is ended while sharp
 * works for it leaks that memory. It is ended only if it is stuck in our own code or in PDFium, as on one long page.
 */
function runAbortable(threads: Piscina, task: Task, signal: AbortSignal): Promise<Outcome> {
  const shared = new Int32Array(new SharedArrayBuffer(8));
  const ender = new AbortController();
  return new Promise((resolve, reject) => {
    let watch: NodeJS.Timeout | undefined;
    const onAbort = (): void => {
      reject(signal.reason);
      Atomics.store(shared, IS_ABORTED, 1);
      let heartbeats = Atomics.load(shared, HEARTBEATS);
      watch = setInterval(() => {
        if (heartbeats === Atomics.load(shared, HEARTBEATS)) ender.abort();
        heartbeats = Atomics.load(shared, HEARTBEATS);
      }, GRACE_MILLISECONDS);
    };
    signal.addEventListener('abort', onAbort);
    threads
      .run({ ...task, shared }, { signal: ender.signal })
      .then(resolve, reject)
      .finally(() => {
        clearInterval(watch);
        signal.removeEventListener('abort', onAbort);
      });
  });
}

/**
 * Reads files on worker threads, so that a server goes on answering meanwhile. Make one when the program starts, and keep
 * it. An idle pool does not keep the process alive.
 *
 * @example
 * const pool = new DecodePool({ threads: 2 });
 * const tickets = await pool.decodeFile(upload, { signal: AbortSignal.timeout(5000) });
 */
export class DecodePool {
  private readonly threads: Piscina;
  private readonly calls = new Set<Promise<unknown>>();
  private closing: Promise<void> | undefined;

  /** Starts the threads. */
  constructor(options: DecodePoolOptions = {}) {
    const { threads = Math.min(MAX_THREADS, availableParallelism()) } = checkOptions(options);
    this.threads = startThreads(checkInteger('threads', threads, 1, MAX_THREADS));
  }

  /**
   * Does what {@link decodeFile} does, with the same options, results and errors. A call waits for a free thread.
   * Its `signal` stops it at once, even in the middle of a page, and the pool goes on.
   */
  async decodeFile(input: FileInput, options: DecodeFileOptions = {}): Promise<DecodedInFile[]> {
    checkDecodeOptions(options);
    return deliver(await this.scanFile(input, options), options);
  }

  /** @internal All that a file holds, with the places in doubt, for the command. */
  async scanFile(input: FileInput | Source, options: DecodeFileOptions): Promise<FileFindings> {
    if (this.closing) throw new UnsupportedOperationException('the pool is closed');
    const call = this.run(input, options);
    this.calls.add(call);
    return fromOutcome(await call.finally(() => this.calls.delete(call)));
  }

  /** Lets the calls that have been made finish, and then ends the threads. Later calls are refused. */
  close(): Promise<void> {
    this.closing ??= Promise.allSettled(this.calls).then(() => this.threads.destroy());
    return this.closing;
  }

  private async run(input: FileInput | Source, options: DecodeFileOptions): Promise<Outcome> {
    const { signal } = options;
    const task = await toTask(input, options);
    signal?.throwIfAborted();
    try {
      return await (signal ? runAbortable(this.threads, task, signal) : this.threads.run(task));
    } catch (error) {
      signal?.throwIfAborted();
      throw new FileException(`the file stopped the thread that was reading it (${causeOf(error)})`, { cause: error });
    }
  }
}

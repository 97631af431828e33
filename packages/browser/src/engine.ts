import { AztecCode, type Decoded } from '@aztec-code/aztec';
import { BitMatrix, Exception } from '@aztec-code/core';
import { badArgument } from '@aztec-code/core/internal';
import { type Answer, createRunner, type Job, type PlainSymbol } from './jobs.js';
import { WORKER_SOURCE } from './worker-source.js';

export interface WorkerOptions {
  /** Where the page serves `aztec-code/worker.js`, for a policy that forbids workers from `blob:`. */
  workerUrl?: string | URL;
}

/** Some browsers report nothing when a policy blocks a worker. One that must be fetched gets longer. */
const START_MILLISECONDS = { own: 3000, fetched: 30_000 };

export function checkWorkerUrl(workerUrl: unknown): void {
  if (workerUrl !== undefined && typeof workerUrl !== 'string' && !(workerUrl instanceof URL))
    throw badArgument('workerUrl', 'a string or a URL', workerUrl);
}

/** A worker that is ready, or null where there are none or a policy forbids this one. */
async function startWorker(url: string | URL, patience: number): Promise<Worker | null> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    const worker = new Worker(url);
    const isReady = await new Promise((resolve) => {
      worker.onmessage = () => resolve(true);
      worker.onerror = () => resolve(false);
      timer = setTimeout(resolve, patience, false);
    });
    if (!isReady) worker.terminate();
    return isReady ? worker : null;
  } catch {
    return null;
  } finally {
    clearTimeout(timer);
  }
}

function startOwnWorker(): Promise<Worker | null> {
  const url = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));
  return startWorker(url, START_MILLISECONDS.own).finally(() => URL.revokeObjectURL(url));
}

async function startWorkerAt(url: string | URL): Promise<Worker> {
  const worker = await startWorker(url, START_MILLISECONDS.fetched);
  if (worker) return worker;
  throw badArgument('workerUrl', "an address of this page's origin that serves aztec-code/worker.js", String(url));
}

function fromPlain({ side, codeWords, words, ...fields }: PlainSymbol): Decoded {
  return {
    ...fields,
    symbol: new AztecCode(fields.compact, fields.layers, codeWords, new BitMatrix(side, side, null, words)),
  };
}

/** Runs jobs in order: in a worker if it can, and otherwise on this thread. */
export class Engine {
  /** It rejects if the caller's worker cannot be started. */
  readonly ready: Promise<unknown>;
  private worker: Promise<Worker | null>;
  private readonly runHere = createRunner();
  private readonly waiting: { resolve(answer: Answer): void; reject(error: unknown): void }[] = [];

  constructor(workerUrl?: string | URL) {
    this.ready = this.worker = workerUrl === undefined ? startOwnWorker() : startWorkerAt(workerUrl);
  }

  /** The job's pixels are given away. */
  async run(job: Job): Promise<Omit<Answer, 'symbols'> & { symbols: Decoded[] }> {
    const worker = await this.worker;
    const { symbols, ...rest } = worker ? await this.ask(worker, job) : this.runHere(job);
    return { symbols: symbols.map(fromPlain), ...rest };
  }

  /** Ends the worker. Jobs that wait for it fail, and later ones run on this thread. */
  close(): void {
    this.worker.then((worker) => worker?.terminate()).catch(() => {});
    this.worker = Promise.resolve(null);
    for (const { reject } of this.waiting.splice(0)) reject(new Exception("the scanner's worker has stopped"));
  }

  private ask(worker: Worker, job: Job): Promise<Answer> {
    worker.onerror = () => this.close();
    worker.onmessage = ({ data: { answer, error } }: MessageEvent<{ answer?: Answer; error?: unknown }>) => {
      const asker = this.waiting.shift();
      if (answer) asker?.resolve(answer);
      else asker?.reject(error);
    };
    return new Promise((resolve, reject) => {
      worker.postMessage(job, 'image' in job ? [job.image.data.buffer as ArrayBuffer] : []);
      this.waiting.push({ resolve, reject });
    });
  }
}

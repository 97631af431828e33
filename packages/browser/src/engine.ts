import { AztecCode, type Decoded } from '@aztec-code/aztec';
import { BitMatrix, Exception } from '@aztec-code/core';
import type { Answer, Job, PlainSymbol } from './jobs.js';
import { startOwnWorker, startWorkerAt } from './start-worker.js';
import { WORKER_SOURCE } from './worker-source.js';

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
  /** The reader is in the worker's script, so a page loads a second copy only if no worker starts. */
  private ownRunner: Promise<(job: Job) => Answer> | undefined;
  private readonly waiting: { resolve(answer: Answer): void; reject(error: unknown): void }[] = [];

  constructor(workerUrl?: string | URL) {
    this.ready = this.worker = workerUrl === undefined ? startOwnWorker(WORKER_SOURCE) : startWorkerAt(workerUrl);
  }

  /** The job's pixels are given away. */
  async run(job: Job): Promise<Omit<Answer, 'symbols'> & { symbols: Decoded[] }> {
    const worker = await this.worker;
    const { symbols, ...rest } = await (worker ? this.ask(worker, job) : this.runHere(job));
    return { symbols: symbols.map(fromPlain), ...rest };
  }

  /** Ends the worker. Jobs that wait for it fail, and later ones run on this thread. */
  close(): void {
    this.worker.then((worker) => worker?.terminate()).catch(() => {});
    this.worker = Promise.resolve(null);
    for (const { reject } of this.waiting.splice(0)) reject(new Exception("the scanner's worker has stopped"));
  }

  private async runHere(job: Job): Promise<Answer> {
    this.ownRunner ??= import('./jobs.js').then(({ createRunner }) => createRunner());
    return (await this.ownRunner)(job);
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

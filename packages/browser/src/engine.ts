import { AztecCode, type Decoded, type Unread } from '@aztec-code/aztec';
import { BitMatrix, Exception } from '@aztec-code/core';
import { type Answer, createRunner, type Job, type PlainSymbol } from './jobs.js';

/** worker.ts as one script, which the build fills in. */
declare const WORKER_SOURCE: string;

/** Some browsers report nothing when a policy blocks a worker. */
const START_TIMEOUT_MS = 3000;

/** A worker that is ready, or null where there are none or a policy forbids this one. */
async function startWorker(): Promise<Worker | null> {
  let url: string | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    url = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));
    const worker = new Worker(url);
    const isReady = await new Promise((resolve) => {
      worker.onmessage = () => resolve(true);
      worker.onerror = () => resolve(false);
      timer = setTimeout(resolve, START_TIMEOUT_MS, false);
    });
    if (!isReady) worker.terminate();
    return isReady ? worker : null;
  } catch {
    return null;
  } finally {
    clearTimeout(timer);
    if (url) URL.revokeObjectURL(url);
  }
}

function fromPlain({ side, codeWords, words, ...fields }: PlainSymbol): Decoded {
  return {
    ...fields,
    symbol: new AztecCode(fields.compact, fields.layers, codeWords, new BitMatrix(side, side, null, words)),
  };
}

/** Runs jobs in order: in a worker if it can, and otherwise on this thread. */
export class Engine {
  private worker = startWorker();
  private readonly runHere = createRunner();
  private readonly waiting: { resolve(answer: Answer): void; reject(error: unknown): void }[] = [];

  /** The job's pixels are given away. */
  async run(job: Job): Promise<{ symbols: Decoded[]; unread: Unread[] }> {
    const worker = await this.worker;
    const { symbols, unread } = worker ? await this.ask(worker, job) : this.runHere(job);
    return { symbols: symbols.map(fromPlain), unread };
  }

  /** Ends the worker. Jobs that wait for it fail, and later ones run on this thread. */
  close(): void {
    void this.worker.then((worker) => worker?.terminate());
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
      worker.postMessage(job, [job.image.data.buffer as ArrayBuffer]);
      this.waiting.push({ resolve, reject });
    });
  }
}

import { type DecodeFileOptions, FileException, type Outcome, portableOptions } from '@aztec-code/files';
import { abortable } from '../abortable.js';
import { startOwnWorker, startWorker } from '../start-worker.js';
import { assetUrls } from './assets.js';
import type { FromWorker, ToWorker } from './messages.js';
import { SvgPainter } from './svg.js';

/** The script that is in this code, or, where a policy forbids workers from `blob:`, the same script as a file. */
async function startFilesWorker(url: string): Promise<Worker> {
  const { WORKER_SOURCE } = await import('./worker-source.js');
  const worker = (await startOwnWorker(WORKER_SOURCE)) ?? (await startWorker(url));
  if (worker) return worker;
  const remedy = `let the page's Content-Security-Policy have worker-src blob:, or serve ${url}`;
  throw new FileException(`no worker could be started to read the file; ${remedy}`, { reason: 'unsupported' });
}

function ask(worker: Worker, job: ToWorker): Promise<Outcome> {
  const painter = new SvgPainter();
  return new Promise((resolve, reject) => {
    worker.onmessage = async ({ data }: MessageEvent<FromWorker>) => {
      if ('outcome' in data) resolve(data.outcome);
      else worker.postMessage(await painter.answer(data.svg));
    };
    worker.onerror = ({ message }) =>
      reject(new FileException(`the file stopped the worker that was reading it (${message})`));
    worker.postMessage(job);
  });
}

/** Has one worker read files in turn. A file that is aborted ends the worker, and the next gets a new one. */
export class WorkerQueue {
  private worker: Worker | undefined;
  private last: Promise<unknown> = Promise.resolve();

  read(file: Uint8Array, options: DecodeFileOptions, assetsUrl: string | URL | undefined): Promise<Outcome> {
    const turn = this.last.then(() => this.readNow(file, options, assetsUrl));
    this.last = turn.catch(() => {});
    return abortable(turn, options.signal);
  }

  private async readNow(
    file: Uint8Array,
    options: DecodeFileOptions,
    assetsUrl: string | URL | undefined,
  ): Promise<Outcome> {
    const assets = assetUrls(assetsUrl);
    this.worker ??= await startFilesWorker(assets.worker);
    options.signal?.throwIfAborted();
    try {
      return await abortable(ask(this.worker, { file, options: portableOptions(options), assets }), options.signal);
    } catch (error) {
      this.worker.terminate();
      this.worker = undefined;
      throw error;
    }
  }
}

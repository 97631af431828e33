import { badArgument } from '@aztec-code/core/internal';

/** Where the reader runs. */
export interface WorkerOptions {
  /** The address at which your site serves `aztec-code/worker.js`. Give it if your Content-Security-Policy forbids workers from `blob:`. */
  workerUrl?: string | URL;
}

/** Some browsers report nothing when a policy blocks a worker. One that must be fetched gets longer. */
const START_MILLISECONDS = { own: 3000, fetched: 30_000 };

export function checkUrl(name: string, url: unknown): void {
  if (url !== undefined && typeof url !== 'string' && !(url instanceof URL))
    throw badArgument(name, 'a string or a URL', url);
}

/** A worker that is ready, or null where there are none or a policy forbids this one. */
export async function startWorker(
  url: string | URL,
  patience: number = START_MILLISECONDS.fetched,
): Promise<Worker | null> {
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

/** A worker from a script that is held as text. */
export function startOwnWorker(source: string): Promise<Worker | null> {
  const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  return startWorker(url, START_MILLISECONDS.own).finally(() => URL.revokeObjectURL(url));
}

export async function startWorkerAt(url: string | URL): Promise<Worker> {
  const worker = await startWorker(url);
  if (worker) return worker;
  throw badArgument('workerUrl', "an address of this page's origin that serves aztec-code/worker.js", String(url));
}

import type { Decoded, DecodeOptions, Unread } from '@aztec-code/aztec';
import { checkDecodeOptions, checkRegion } from '@aztec-code/aztec/internal';
import { checkSignal } from '@aztec-code/files';
import { abortable } from './abortable.js';
import { Engine } from './engine.js';
import { inPixels, inSource } from './pixels/grabbed.js';
import { type ImageSource, pixelsOf } from './pixels/still.js';
import { checkUrl, type WorkerOptions } from './start-worker.js';

/** How {@link decodeImage} searches. */
export interface DecodeImageOptions extends DecodeOptions, WorkerOptions {
  /** Called for each symbol that was seen but could not be read. */
  onUnread?: (unread: Unread) => void;
  /** Called if a part of the picture was not searched, because the file is cut off or the search reached its limit on work. */
  onWarning?: (message: string) => void;
  /** Ends the wait. The call then rejects with the signal's reason. */
  signal?: AbortSignal;
}

const engines = new Map<string, Engine>();

function engineFor(workerUrl: string | URL | undefined): Engine {
  const key = String(workerUrl ?? '');
  const engine = engines.get(key) ?? new Engine(workerUrl);
  engines.set(key, engine);
  engine.ready.catch(() => engines.delete(key));
  return engine;
}

/**
 * Reads every symbol in one picture, in a worker. With no `effort`, it works as hard as the picture warrants.
 * For PDFs, wallet passes and HEIC, use `decodeFile` from `aztec-code/browser/files`.
 *
 * @returns The symbols, or an empty array if there is none.
 */
export async function decodeImage(source: ImageSource, options: DecodeImageOptions = {}): Promise<Decoded[]> {
  // An error keeps its class only on this thread, so the options are checked here.
  checkDecodeOptions(options);
  const { charset, effort, region, workerUrl, signal } = options;
  checkRegion(region, { width: 1, height: 1 });
  checkUrl('workerUrl', workerUrl);
  checkSignal(signal);
  signal?.throwIfAborted();
  const grabbed = await abortable(pixelsOf(source), signal);
  const job = {
    kind: 'still',
    image: grabbed.image,
    options: { charset, effort, region: region && inPixels(grabbed, region) },
  } as const;
  const { symbols, unread, unsearched } = await abortable(engineFor(workerUrl).run(job), signal);
  for (const seen of unread) options.onUnread?.(inSource(grabbed, seen));
  if (grabbed.isCutOff) options.onWarning?.('the JPEG file is cut off; only a part of it was searched');
  if (unsearched)
    options.onWarning?.(
      `the search reached its limit on work, and left ${unsearched} of the places that may hold a symbol; search them by region`,
    );
  return symbols.map((symbol) => inSource(grabbed, symbol));
}

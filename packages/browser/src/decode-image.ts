import { type Decoded, type DecodeOptions, decodeAll, type Unread } from '@aztec-code/aztec';
import { checkWorkerUrl, Engine, type WorkerOptions } from './engine.js';
import { inPixels, inSource } from './pixels/grabbed.js';
import { type ImageSource, pixelsOf } from './pixels/still.js';

export interface DecodeImageOptions extends DecodeOptions, WorkerOptions {
  /** Called for each symbol that was seen but could not be read. */
  onUnread?: (unread: Unread) => void;
  /** Called if the search reached its limit on work before it had tried every likely place. */
  onWarning?: (message: string) => void;
}

const engines = new Map<string, Engine>();

function engineFor(workerUrl: string | URL | undefined): Engine {
  const key = String(workerUrl ?? '');
  const engine = engines.get(key) ?? new Engine(workerUrl);
  engines.set(key, engine);
  engine.ready.catch(() => engines.delete(key));
  return engine;
}

/** Every symbol in a still. With no `effort`, it works as hard as the picture warrants, as `decodeFile` does. */
export async function decodeImage(source: ImageSource, options: DecodeImageOptions = {}): Promise<Decoded[]> {
  // An error keeps its class only on this thread, so the options are checked here, on one pixel.
  decodeAll({ data: new Uint8Array(1), width: 1, height: 1 }, options);
  const { charset, effort, region, workerUrl } = options;
  checkWorkerUrl(workerUrl);
  const grabbed = await pixelsOf(source);
  const { symbols, unread, unsearched } = await engineFor(workerUrl).run({
    kind: 'still',
    image: grabbed.image,
    options: { charset, effort, region: region && inPixels(grabbed, region) },
  });
  for (const seen of unread) options.onUnread?.(inSource(grabbed, seen));
  if (unsearched)
    options.onWarning?.(
      `the search reached its limit on work, and left ${unsearched} of the places that may hold a symbol; search them by region`,
    );
  return symbols.map((symbol) => inSource(grabbed, symbol));
}

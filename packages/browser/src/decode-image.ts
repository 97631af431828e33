import { type Decoded, type DecodeOptions, decodeAll, type Unread } from '@aztec-code/aztec';
import { Engine } from './engine.js';
import { type ImageSource, pixelsOf } from './pixels.js';

export interface DecodeImageOptions extends Omit<DecodeOptions, 'region'> {
  /** Called for each symbol that was seen but could not be read. */
  onUnread?: (unread: Unread) => void;
}

let engine: Engine | undefined;

/** Every symbol in a still. With no `effort`, it works as hard as the picture warrants, as `decodeFile` does. */
export async function decodeImage(source: ImageSource, options: DecodeImageOptions = {}): Promise<Decoded[]> {
  // An error keeps its class only on this thread, so the options are checked here, on one pixel.
  decodeAll({ data: new Uint8Array(1), width: 1, height: 1 }, options);
  const { image, zoom } = await pixelsOf(source);
  engine ??= new Engine();
  const { symbols, unread } = await engine.run({
    kind: 'still',
    image,
    options: { charset: options.charset, effort: options.effort },
  });
  const inSource = <T extends Decoded | Unread>(found: T): T => ({
    ...found,
    corners: found.corners.map(({ x, y }) => ({ x: x / zoom, y: y / zoom })),
  });
  for (const seen of unread) options.onUnread?.(inSource(seen));
  return symbols.map(inSource);
}

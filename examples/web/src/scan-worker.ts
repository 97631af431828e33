import { type Decoded, decode, decodeAll } from 'aztec-code';

export interface ScanRequest {
  id: number;
  image: ImageData;
  /** A video frame, of which there will soon be another. */
  live: boolean;
}

/** A result as plain data, which can pass between threads. */
export type Found = Omit<Decoded, 'symbol'> & { side: number };

/** Every so many frames get the normal effort, for a ticket too small or worn for the fast one. */
const NORMAL_EVERY = 4;

addEventListener('message', ({ data: { id, image, live } }: MessageEvent<ScanRequest>) => {
  const symbols = live
    ? [decode(image, { effort: id % NORMAL_EVERY === 0 ? 'normal' : 'fast' })].filter((symbol) => symbol !== null)
    : decodeAll(image, { effort: 'thorough' });
  postMessage({ id, found: symbols.map(({ symbol, ...fields }): Found => ({ ...fields, side: symbol.getSize() })) });
});

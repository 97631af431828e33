import { ALL_SYMBOLS, readWithZxingWasm } from '../../tools/peers.js';

/** The texts that zxing-wasm reads in an RGBA picture. */
export const peerTexts = async (image) => (await readWithZxingWasm(image, ALL_SYMBOLS)).map(({ text }) => text).sort();

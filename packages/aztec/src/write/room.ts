import type { SymbolSize } from '../symbol/sizes.js';
import type { Settings } from './options.js';

/** ZXing asks for this many check bits on top of its percentage. */
const EXTRA_CHECK_BITS = 11;
/** ISO/IEC 24778 asks for this many check words on top of its percentage. */
const EXTRA_CHECK_WORDS = 3;

/** Whether so many data words leave as many check words as the settings ask for. */
export function hasRoom(size: SymbolSize, dataWords: number, streamBits: number, { ec, ecBasis }: Settings): boolean {
  const checkWords = size.words - dataWords;
  return ecBasis === 'data'
    ? checkWords * size.wordBits >= Math.floor((streamBits * ec) / 100) + EXTRA_CHECK_BITS
    : (checkWords - EXTRA_CHECK_WORDS) * 100 >= size.words * ec;
}

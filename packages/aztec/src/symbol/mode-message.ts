import { GenericGF, ReedSolomonEncoder } from '@aztec-code/core';
import { allowsReaderInit, type SymbolSize, sizeOf } from './sizes.js';

/** What the mode message says. */
export interface Mode {
  size: SymbolSize;
  dataWords: number;
  readerInit: boolean;
}

/** A rune's mode message is XORed with 1010…. */
export const RUNE_MASK = 0b1010;

function countBits(compact: boolean): number {
  return compact ? 6 : 11;
}

export function maxDataWords({ compact }: SymbolSize): number {
  return 1 << countBits(compact);
}

/** The 8 or 16 data bits of the mode message. */
export function packMode({ size, dataWords, readerInit }: Mode): number {
  const bits = countBits(size.compact);
  return ((size.layers - 1) << bits) | (dataWords - 1) | (readerInit ? 1 << (bits - 1) : 0);
}

/** The inverse of `packMode`, or null if the symbol would have no room for a check word. */
export function unpackMode(compact: boolean, value: number): Mode | null {
  const bits = countBits(compact);
  const size = sizeOf(compact, (value >> bits) + 1);
  const readerInit = allowsReaderInit(size) && ((value >> (bits - 1)) & 1) === 1;
  const dataWords = (value & ((1 << (readerInit ? bits - 1 : bits)) - 1)) + 1;
  return dataWords < size.words ? { size, dataWords, readerInit } : null;
}

/** The whole mode message as 4-bit words: 2 and 5 check words, or for full-range symbols 4 and 6. */
export function modeWords(compact: boolean, value: number): number[] {
  const words = compact
    ? [value >> 4, value & 15, 0, 0, 0, 0, 0]
    : [value >> 12, (value >> 8) & 15, (value >> 4) & 15, value & 15, 0, 0, 0, 0, 0, 0];
  new ReedSolomonEncoder(GenericGF.AZTEC_PARAM).encode(words, compact ? 5 : 6);
  return words;
}

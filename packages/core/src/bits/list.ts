import { checkInteger } from '../check.js';
import type { BitArray } from './bit-array.js';
import { asBitArray, type Bit, type Bits, checkBit, checkBitArray } from './make.js';
import { slice } from './slices.js';
import { countBits, highestBit, rangeMask } from './words.js';

/** Puts `bit` at `index`, which may be the size, and moves the later bits up. */
export function insert(bits: BitArray, index: number, bit: Bit): void {
  checkBitArray('bits', bits);
  const value = checkBit('bit', bit);
  const tail = slice(bits, checkInteger('index', index, 0, bits.getSize()));
  bits.resize(index);
  bits.appendBit(value);
  bits.appendBitArray(tail);
}

/** Takes out the bit at `index`, moves the later bits down, and returns it. */
export function remove(bits: BitArray, index: number): boolean {
  checkBitArray('bits', bits);
  const old = bits.get(index);
  const tail = slice(bits, index + 1);
  bits.resize(index);
  bits.appendBitArray(tail);
  return old;
}

/** Overwrites the bit at `index` and returns the old one. */
export function replace(bits: BitArray, index: number, bit: Bit): boolean {
  checkBitArray('bits', bits);
  const old = bits.get(index);
  if (old !== checkBit('bit', bit)) bits.flip(index);
  return old;
}

/** Drops every bit from `size` on. */
export function truncate(bits: BitArray, size: number): void {
  checkBitArray('bits', bits);
  bits.resize(checkInteger('size', size, 0, bits.getSize()));
}

/** The first index at or after `from` that holds `bit`, or -1. */
export function indexOf(bits: Bits, bit: Bit = true, from = 0): number {
  const array = asBitArray('bits', bits);
  const index = checkBit('bit', bit) ? array.getNextSet(from) : array.getNextUnset(from);
  return index < array.getSize() ? index : -1;
}

/** The last index at or before `from` that holds `bit`, or -1. */
export function lastIndexOf(bits: Bits, bit: Bit = true, from: number = Number.MAX_SAFE_INTEGER): number {
  const array = asBitArray('bits', bits);
  const toggle = checkBit('bit', bit) ? 0 : -1;
  const end = Math.min(array.getSize(), checkInteger('from', from, 0, Number.MAX_SAFE_INTEGER) + 1);
  const words = array.getBitArray();
  for (let i = (end - 1) >> 5; i >= 0; i--) {
    const word = (words[i] ^ toggle) & rangeMask(i, 0, end);
    if (word !== 0) return i * 32 + highestBit(word);
  }
  return -1;
}

/** How many bits equal `value`. */
export function count(bits: Bits, value: Bit = true): number {
  const array = asBitArray('bits', bits);
  const set = array.getBitArray().reduce((sum, word) => sum + countBits(word), 0);
  return checkBit('value', value) ? set : array.getSize() - set;
}

/** Whether some bit is set. False for an empty array. */
export function any(bits: Bits): boolean {
  const array = asBitArray('bits', bits);
  return !array.isRange(0, array.getSize(), false);
}

/** Whether every bit is set. True for an empty array. */
export function all(bits: Bits): boolean {
  const array = asBitArray('bits', bits);
  return array.isRange(0, array.getSize(), true);
}

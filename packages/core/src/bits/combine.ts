import { BitArray } from '@aztec-code/core';
import { badArgument, checkInteger } from '@aztec-code/core/internal';
import { type Bit, checkBit, ones, zeros } from './make.js';
import { copyBits } from './words.js';

function combine(a: BitArray, b: BitArray, operator: (a: number, b: number) => number): BitArray {
  if (a.getSize() !== b.getSize()) throw badArgument("the second array's size", `${a.getSize()}`, b.getSize());
  const result = a.clone();
  const words = result.getBitArray();
  const other = b.getBitArray();
  for (let i = 0; i < words.length; i++) words[i] = operator(words[i], other[i]);
  return result;
}

export function and(a: BitArray, b: BitArray): BitArray {
  return combine(a, b, (x, y) => x & y);
}

export function or(a: BitArray, b: BitArray): BitArray {
  return combine(a, b, (x, y) => x | y);
}

export function not(bits: BitArray): BitArray {
  const result = ones(bits.getSize());
  result.xor(bits);
  return result;
}

/** The arrays end to end, the first at the low indices. */
export function concat(...parts: BitArray[]): BitArray {
  const result = new BitArray();
  for (const part of parts) result.appendBitArray(part);
  return result;
}

export function reversed(bits: BitArray): BitArray {
  const result = bits.clone();
  result.reverse();
  return result;
}

/** The bits moved toward the high end, or for a negative `by` the low end. The length stays; `fill` comes in. */
export function shift(bits: BitArray, by: number, fill: Bit = false): BitArray {
  checkInteger('by', by, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
  const size = bits.getSize();
  const result = checkBit('fill', fill) ? ones(size) : zeros(size);
  copyBits(bits.getBitArray(), Math.max(0, -by), result.getBitArray(), Math.max(0, by), size - Math.abs(by));
  return result;
}

import { BitArray } from '../index.js';
import { badArgument, checkInteger } from '../internal.js';
import { asBitArray, type Bit, type Bits, checkBit, ones, zeros } from './make.js';
import { copyBits } from './words.js';

function combine(first: Bits, second: Bits, operator: (a: number, b: number) => number): BitArray {
  const [a, b] = [asBitArray('a', first), asBitArray('b', second)];
  if (a.getSize() !== b.getSize()) throw badArgument("the second array's size", `${a.getSize()}`, b.getSize());
  const result = a.clone();
  const words = result.getBitArray();
  const other = b.getBitArray();
  for (let i = 0; i < words.length; i++) words[i] = operator(words[i], other[i]);
  return result;
}

/** A new array with the bits that are set in both. */
export function and(a: Bits, b: Bits): BitArray {
  return combine(a, b, (x, y) => x & y);
}

/** A new array with the bits that are set in either. */
export function or(a: Bits, b: Bits): BitArray {
  return combine(a, b, (x, y) => x | y);
}

/** A new array with every bit flipped. */
export function not(bits: Bits): BitArray {
  const array = asBitArray('bits', bits);
  const result = ones(array.getSize());
  result.xor(array);
  return result;
}

/** The arrays end to end, the first at the low indices. */
export function concat(...parts: Bits[]): BitArray {
  const result = new BitArray();
  for (const part of parts) result.appendBitArray(asBitArray('each part', part));
  return result;
}

/** A new array with the bits in the opposite order. */
export function reversed(bits: Bits): BitArray {
  const array = asBitArray('bits', bits);
  const result = array.clone();
  result.reverse();
  return result;
}

/** The bits moved toward the high end, or for a negative `by` the low end. The length stays; `fill` comes in. */
export function shift(bits: Bits, by: number, fill: Bit = false): BitArray {
  const array = asBitArray('bits', bits);
  checkInteger('by', by, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
  const size = array.getSize();
  const result = checkBit('fill', fill) ? ones(size) : zeros(size);
  copyBits(array.getBitArray(), Math.max(0, -by), result.getBitArray(), Math.max(0, by), size - Math.abs(by));
  return result;
}

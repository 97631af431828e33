import { BitArray } from '@aztec-code/core';
import { badArgument } from '@aztec-code/core/internal';

/** One bit, as a boolean or as 0 or 1. */
export type Bit = boolean | 0 | 1;

export function checkBit(name: string, bit: unknown): boolean {
  if (bit === true || bit === 1) return true;
  if (bit === false || bit === 0) return false;
  throw badArgument(name, 'true, false, 0 or 1', bit);
}

/** An array of the given bits, the first at index 0. */
export function fromBits(bits: Iterable<boolean | number>): BitArray {
  const result = new BitArray();
  for (const bit of bits) result.appendBit(checkBit('each bit', bit));
  return result;
}

export function zeros(length: number): BitArray {
  return new BitArray(length);
}

export function ones(length: number): BitArray {
  const result = new BitArray(length);
  result.setRange(0, length);
  return result;
}

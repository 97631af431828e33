import { BitArray } from '../index.js';
import { badArgument } from '../internal.js';

/** One bit, as a boolean or as 0 or 1. */
export type Bit = boolean | 0 | 1;

export function checkBit(name: string, bit: unknown): boolean {
  if (bit === true || bit === 1) return true;
  if (bit === false || bit === 0) return false;
  throw badArgument(name, 'true, false, 0 or 1', bit);
}

/** Bits as a value: a `BitArray`, or a plain list with index 0 first. */
export type Bits = BitArray | readonly Bit[];

/** For a function that changes its argument, which a plain list cannot be. */
export function checkBitArray(name: string, bits: unknown): BitArray {
  if (typeof (bits as BitArray | null)?.getBitArray === 'function') return bits as BitArray;
  throw badArgument(name, 'a BitArray', bits);
}

export function asBitArray(name: string, bits: Bits): BitArray {
  if (Array.isArray(bits)) return fromBits(bits.map((bit) => checkBit(`each bit of ${name}`, bit)));
  if (typeof (bits as BitArray | null)?.getBitArray === 'function') return bits as BitArray;
  throw badArgument(name, 'a BitArray or a list of booleans', bits);
}

/** An array of the given bits, the first at index 0. */
export function fromBits(bits: Iterable<boolean | number> = []): BitArray {
  if (typeof bits?.[Symbol.iterator] !== 'function') throw badArgument('bits', 'a list of booleans', bits);
  const result = new BitArray();
  for (const bit of bits) result.appendBit(checkBit('each bit', bit));
  return result;
}

/** An array of so many bits, all 0. */
export function zeros(length: number): BitArray {
  return new BitArray(length);
}

/** An array of so many bits, all 1. */
export function ones(length: number): BitArray {
  const result = new BitArray(length);
  result.setRange(0, length);
  return result;
}

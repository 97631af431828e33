import { BitArray } from '../index.js';
import { badArgument, checkInteger } from '../internal.js';
import { asBitArray, type Bits, checkBitArray } from './make.js';
import { MAX_BITS } from './words.js';

function toBigInt(value: number | bigint): bigint {
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return BigInt(value);
  throw badArgument('value', 'a bigint or a safe integer', value);
}

/** `value` as an unsigned number of `length` bits. A value that does not fit throws. */
export function fromInt(value: number | bigint, length: number): BitArray {
  const number = toBigInt(value);
  const result = new BitArray(checkInteger('length', length, 0, MAX_BITS));
  if (number >> BigInt(length) !== 0n) throw badArgument('value', `from 0 to 2^${length} - 1`, value);
  // Hexadecimal keeps this linear; shifting a bigint word by word is quadratic.
  const hex = number.toString(16);
  const words = result.getBitArray();
  for (let i = 0, end = hex.length; end > 0 && i < words.length; i++, end -= 8) {
    words[i] = Number.parseInt(hex.slice(Math.max(0, end - 8), end), 16);
  }
  return result;
}

/** The bits as an unsigned number. Index 0 is the least significant. */
export function toInt(bits: Bits): bigint {
  const array = asBitArray('bits', bits);
  const digits = Array.from(array.getBitArray(), (word) => (word >>> 0).toString(16).padStart(8, '0'));
  return BigInt(`0x0${digits.reverse().join('')}`);
}

function signedOffset(length: number): bigint {
  return 1n << BigInt(checkInteger('length', length, 1, MAX_BITS) - 1);
}

/** `value` in offset binary: all zeros is -2^(length - 1), so the order of values is that of their bits. */
export function fromSignedInt(value: number | bigint, length: number): BitArray {
  const shifted = toBigInt(value) + signedOffset(length);
  if (shifted >> BigInt(length) !== 0n) {
    throw badArgument('value', `from -2^${length - 1} to 2^${length - 1} - 1`, value);
  }
  return fromInt(shifted, length);
}

/** The number that {@link fromSignedInt} made these bits from. */
export function toSignedInt(bits: Bits): bigint {
  const array = asBitArray('bits', bits);
  return toInt(array) - signedOffset(array.getSize());
}

/** The bits of a double, or with a `size` of 32 of the nearest single float: the mantissa from index 0, the sign last. */
export function fromFloat(value: number, size: 32 | 64 = 64): BitArray {
  if (typeof value !== 'number') throw badArgument('value', 'a number', value);
  if (size !== 32 && size !== 64) throw badArgument('size', '32 or 64', size);
  const view = new DataView(new ArrayBuffer(8));
  if (size === 32) view.setFloat32(0, value, true);
  else view.setFloat64(0, value, true);
  return new BitArray(size, [view.getInt32(0, true), view.getInt32(4, true)]);
}

/** The IEEE 754 number that 32 or 64 bits hold. */
export function toFloat(bits: Bits): number {
  const array = asBitArray('bits', bits);
  const size = array.getSize();
  if (size !== 32 && size !== 64) throw badArgument("a float's size in bits", '32 or 64', size);
  const view = new DataView(new ArrayBuffer(8));
  array.getBitArray().forEach((word, i) => {
    view.setInt32(4 * i, word, true);
  });
  return size === 32 ? view.getFloat32(0, true) : view.getFloat64(0, true);
}

/** Flips one bit of a stored float, unless that takes it out of [min, max] or to NaN. Returns whether it held. */
export function flipWithinRange(bits: BitArray, index: number, min: number, max: number): boolean {
  checkBitArray('bits', bits);
  if (typeof min !== 'number' || Number.isNaN(min)) throw badArgument('min', 'a number', min);
  if (typeof max !== 'number' || !(max >= min)) throw badArgument('max', `a number of at least ${min}`, max);
  const flipped = bits.clone();
  flipped.flip(index);
  const value = toFloat(flipped);
  const holds = value >= min && value <= max;
  if (holds) bits.flip(index);
  return holds;
}

import { BitArray } from '../index.js';
import { badArgument, checkInteger } from '../internal.js';
import { asBitArray, type Bit, type Bits, checkBit, checkBitArray, ones, zeros } from './make.js';
import { copyBits, MAX_BITS } from './words.js';

function sliceLength(bits: BitArray, start: number, end: number, step: number): number {
  checkInteger('end', end, checkInteger('start', start, 0, bits.getSize()), bits.getSize());
  return Math.ceil((end - start) / checkInteger('step', step, 1, MAX_BITS));
}

/** A copy of every `step`-th bit from `start` up to, but not including, `end`. */
export function slice(bits: Bits, start = 0, end?: number, step = 1): BitArray {
  const array = asBitArray('bits', bits);
  const length = sliceLength(array, start, end ?? array.getSize(), step);
  const result = new BitArray(length);
  if (step === 1) copyBits(array.getBitArray(), start, result.getBitArray(), 0, length);
  else for (let i = 0; i < length; i++) if (array.get(start + i * step)) result.set(i);
  return result;
}

/** Overwrites a slice with one value, or with an array of the slice's length. */
export function setSlice(bits: BitArray, start: number, end: number, value: Bit | Bits, step = 1): void {
  checkBitArray('bits', bits);
  const length = sliceLength(bits, start, end, step);
  const source =
    typeof value === 'object' && value
      ? asBitArray('value', value).clone()
      : (checkBit('value', value) ? ones : zeros)(length);
  if (source.getSize() !== length) throw badArgument("the value's size", `${length}, as the slice`, source.getSize());
  if (step === 1) copyBits(source.getBitArray(), 0, bits.getBitArray(), start, length);
  else for (let i = 0; i < length; i++) if (bits.get(start + i * step) !== source.get(i)) bits.flip(start + i * step);
}

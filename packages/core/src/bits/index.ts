/**
 * Functions on bit arrays, for packing the fields of a ticket. Index 0 is the least significant bit.
 * @module aztec-code/bits
 */
export { BitArray } from '../index.js';
export { and, concat, not, or, reversed, shift } from './combine.js';
export { all, any, count, indexOf, insert, lastIndexOf, remove, replace, truncate } from './list.js';
export { type Bit, type Bits, fromBits, ones, zeros } from './make.js';
export { flipWithinRange, fromFloat, fromInt, fromSignedInt, toFloat, toInt, toSignedInt } from './numbers.js';
export { setSlice, slice } from './slices.js';
export { deserialize, parseBits, serialize, toBitString } from './text.js';

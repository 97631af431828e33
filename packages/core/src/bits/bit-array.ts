import { badArgument, checkInteger } from '../check.js';
import {
  checkWords,
  copyBits,
  fillBits,
  hashWords,
  lowestBit,
  lowMask,
  MAX_BITS,
  rangeMask,
  reverseBits,
  reverseWord,
  sameWords,
  wordCount,
} from './words.js';

/** A growable array of bits, with ZXing's API. Bits past the size are always zero. */
export class BitArray implements Iterable<boolean> {
  private words: Int32Array;
  private size: number;

  /** @param words The bits to start with, as `getBitArray` gives them. They are copied. */
  constructor(size = 0, words?: ArrayLike<number> | null) {
    this.size = checkInteger('size', size, 0, MAX_BITS);
    this.words = new Int32Array(wordCount(size));
    if (words) copyBits(checkWords(words, this.words.length), 0, this.words, 0, size);
  }

  /** The number of bits. */
  getSize(): number {
    return this.size;
  }

  /** The number of bytes that would hold the bits. */
  getSizeInBytes(): number {
    return (this.size + 7) >>> 3;
  }

  /** Whether a bit is set. */
  get(index: number): boolean {
    return ((this.words[this.wordOf(index)] >>> index) & 1) !== 0;
  }

  /** Sets a bit to 1. */
  set(index: number): void {
    this.words[this.wordOf(index)] |= 1 << index;
  }

  /** Changes a bit from 0 to 1, or from 1 to 0. */
  flip(index: number): void {
    this.words[this.wordOf(index)] ^= 1 << index;
  }

  /** The first set bit at or after `from`, or the size if there is none. */
  getNextSet(from: number): number {
    return this.next(from, 0);
  }

  /** The first unset bit at or after `from`, or the size if there is none. */
  getNextUnset(from: number): number {
    return this.next(from, -1);
  }

  /** Replaces the 32-bit word that holds bit `index`. */
  setBulk(index: number, newBits: number): void {
    const word = this.wordOf(index);
    this.words[word] = newBits & rangeMask(word, 0, this.size);
  }

  /** Sets the bits from `start` up to, but not including, `end`. */
  setRange(start: number, end: number): void {
    this.checkRange(start, end);
    fillBits(this.words, start, end, true);
  }

  /** Unsets every bit and keeps the size. */
  clear(): void {
    this.words.fill(0);
  }

  /** Whether every bit in [start, end) equals `value`. An empty range does. */
  isRange(start: number, end: number, value: boolean): boolean {
    this.checkRange(start, end);
    return this.next(start, value ? -1 : 0, end) === end;
  }

  /** Adds one bit at the end. */
  appendBit(bit: boolean): void {
    const at = this.grow(1);
    if (bit) this.words[at >>> 5] |= 1 << at;
  }

  /** Appends the low `numBits` bits of `value`, most significant first. */
  appendBits(value: number, numBits: number): void {
    if (checkInteger('numBits', numBits, 0, 32) === 0) return;
    const at = this.grow(numBits);
    const bits = reverseWord(value) >>> (32 - numBits);
    this.words[at >>> 5] |= bits << at;
    if ((at & 31) + numBits > 32) this.words[(at >>> 5) + 1] = bits >>> (32 - (at & 31));
  }

  /** Adds another array's bits at the end. */
  appendBitArray(other: BitArray): void {
    const count = other.size;
    const at = this.grow(count);
    copyBits(other.words, 0, this.words, at, count);
  }

  /** Flips each bit that is set in another array of the same size. */
  xor(other: BitArray): void {
    if (other.size !== this.size) throw badArgument("the other array's size", `${this.size}`, other.size);
    for (let i = 0; i < wordCount(this.size); i++) this.words[i] ^= other.words[i];
  }

  /** Writes `numBytes` bytes from bit `bitOffset` on, most significant bit first. A last partial byte ends in zeros. */
  toBytes(bitOffset: number, array: Uint8Array | Int8Array | number[], offset: number, numBytes: number): void {
    checkInteger('bitOffset', bitOffset, 0, this.size);
    checkInteger('numBytes', numBytes, 0, (this.size - bitOffset + 7) >>> 3);
    checkInteger('offset', offset, 0, Array.isArray(array) ? MAX_BITS : array.length - numBytes);
    const aligned = new Int32Array(wordCount(numBytes * 8));
    copyBits(this.words, bitOffset, aligned, 0, Math.min(numBytes * 8, this.size - bitOffset));
    for (let i = 0; i < numBytes; i++) array[offset + i] = (reverseWord(aligned[i >>> 2]) >>> (24 - 8 * i)) & 0xff;
  }

  /** The live 32-bit words, bit 0 least significant. The view is stale once the array changes size. */
  getBitArray(): Int32Array {
    const count = wordCount(this.size);
    return count === this.words.length ? this.words : this.words.subarray(0, count);
  }

  /** Beyond ZXing: cuts the array to `size` bits, or extends it with unset ones. */
  resize(size: number): void {
    if (checkInteger('size', size, 0, MAX_BITS) > this.size) this.grow(size - this.size);
    fillBits(this.words, size, this.size, false);
    this.size = size;
  }

  /** Reverses the order of the bits, in place. */
  reverse(): void {
    reverseBits(this.getBitArray(), this.size);
  }

  /** Whether the other is a `BitArray` with the same bits. */
  equals(other: unknown): boolean {
    return other instanceof BitArray && other.size === this.size && sameWords(other.getBitArray(), this.getBitArray());
  }

  /** A number that is the same for equal arrays. */
  hashCode(): number {
    return (Math.imul(31, this.size) + hashWords(this.getBitArray())) | 0;
  }

  /** The bits as `X` and `.`, in groups of eight. */
  toString(): string {
    return Array.from(this, (bit, i) => (i % 8 === 0 ? ' ' : '') + (bit ? 'X' : '.')).join('');
  }

  /** The bits as booleans. */
  toArray(): boolean[] {
    return Array.from(this);
  }

  /** A copy that shares nothing with this one. */
  clone(): BitArray {
    const copy = new BitArray(this.size);
    copy.words.set(this.getBitArray());
    return copy;
  }

  /** Gives each bit as a boolean, from index 0. */
  *[Symbol.iterator](): Iterator<boolean> {
    for (let i = 0; i < this.size; i++) yield this.get(i);
  }

  private wordOf(index: number): number {
    return checkInteger('index', index, 0, this.size - 1) >>> 5;
  }

  private checkRange(start: number, end: number): void {
    checkInteger('end', end, checkInteger('start', start, 0, this.size), this.size);
  }

  /** The first bit in [from, end) that is set once the words are XORed with `toggle`, or `end`. */
  private next(from: number, toggle: number, end = this.size): number {
    if (checkInteger('from', from, 0, Number.MAX_SAFE_INTEGER) >= end) return end;
    let index = from >>> 5;
    let word = (this.words[index] ^ toggle) & ~lowMask(from & 31);
    while (word === 0) {
      if (++index * 32 >= end) return end;
      word = this.words[index] ^ toggle;
    }
    return Math.min(end, index * 32 + lowestBit(word));
  }

  /** Adds `count` unset bits and returns the index of the first. */
  private grow(count: number): number {
    const at = this.size;
    this.size = checkInteger('size', at + count, 0, MAX_BITS);
    if (wordCount(this.size) > this.words.length) {
      const words = new Int32Array(Math.max(wordCount(this.size), this.words.length * 2));
      words.set(this.words);
      this.words = words;
    }
    return at;
  }
}

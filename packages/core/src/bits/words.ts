import { badArgument } from '../check.js';

/** The most bits that 32-bit index arithmetic can address. */
export const MAX_BITS = 0x7fffffe0;

export function wordCount(bits: number): number {
  return (bits + 31) >>> 5;
}

/** A word with its `count` lowest bits set, for 0 to 32. */
export function lowMask(count: number): number {
  return count === 0 ? 0 : -1 >>> (32 - count);
}

/** The part of the bit range [start, end) that lies in word `index`, which it must touch. */
export function rangeMask(index: number, start: number, end: number): number {
  return lowMask(Math.min(32, end - index * 32)) & ~lowMask(Math.max(0, start - index * 32));
}

export function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}

export function highestBit(word: number): number {
  return 31 - Math.clz32(word);
}

export function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function reverseWord(word: number): number {
  let w = ((word >>> 1) & 0x55555555) | ((word & 0x55555555) << 1);
  w = ((w >>> 2) & 0x33333333) | ((w & 0x33333333) << 2);
  w = ((w >>> 4) & 0x0f0f0f0f) | ((w & 0x0f0f0f0f) << 4);
  w = ((w >>> 8) & 0x00ff00ff) | ((w & 0x00ff00ff) << 8);
  return (w >>> 16) | (w << 16);
}

/** The 32 bits from bit `offset` on. Bits past the last word are zero. */
function readWord(words: Int32Array, offset: number): number {
  const index = offset >>> 5;
  const shift = offset & 31;
  const low = words[index] >>> shift;
  return shift === 0 || index + 1 >= words.length ? low | 0 : low | (words[index + 1] << (32 - shift));
}

/** Overwrites `count` bits of `to`, from bit `toOffset`, with those of `from`. The two must not overlap. */
export function copyBits(from: Int32Array, fromOffset: number, to: Int32Array, toOffset: number, count: number): void {
  for (let done = 0; done < count; ) {
    const at = toOffset + done;
    const run = Math.min(32 - (at & 31), count - done);
    const mask = lowMask(run) << at;
    to[at >>> 5] = (to[at >>> 5] & ~mask) | ((readWord(from, fromOffset + done) << at) & mask);
    done += run;
  }
}

/** Sets or clears the bits [start, end). */
export function fillBits(words: Int32Array, start: number, end: number, value: boolean): void {
  for (let i = start >>> 5; start < end && i * 32 < end; i++) {
    const mask = rangeMask(i, start, end);
    words[i] = value ? words[i] | mask : words[i] & ~mask;
  }
}

/** Reverses, in place, the first `size` bits of exactly `wordCount(size)` words. */
export function reverseBits(words: Int32Array, size: number): void {
  const reversed = words.map(reverseWord).reverse();
  copyBits(reversed, words.length * 32 - size, words, 0, size);
}

/** Java's `Arrays.hashCode`, on which ZXing's hash codes are built. */
export function hashWords(words: Int32Array): number {
  return words.reduce((hash, word) => (Math.imul(hash, 31) + word) | 0, 1);
}

export function sameWords(a: Int32Array, b: Int32Array): boolean {
  return a.length === b.length && a.every((word, i) => word === b[i]);
}

const SLAB_WORDS = 1024;
let slab: ArrayBuffer | undefined;
let slabUsed = 0;

/** Zeroed words. Small arrays share a buffer, since one of their own costs as much as encoding a short ticket. */
export function allocateWords(count: number): Int32Array {
  if (count > SLAB_WORDS / 16) return new Int32Array(count);
  if (!slab || 4 * (slabUsed + count) > slab.byteLength) {
    slab = new ArrayBuffer(4 * SLAB_WORDS);
    slabUsed = 0;
  }
  slabUsed += count;
  return new Int32Array(slab, 4 * (slabUsed - count), count);
}

export function checkWords(words: ArrayLike<number>, count: number): Int32Array {
  if (typeof words === 'object' && words.length >= count) return Int32Array.from(words);
  throw badArgument('words', `an array of at least ${count} numbers`, words);
}

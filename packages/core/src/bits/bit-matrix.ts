import { badArgument, checkInteger } from '../check.js';
import { BitArray } from './bit-array.js';
import {
  allocateWords,
  checkWords,
  copyBits,
  fillBits,
  hashWords,
  highestBit,
  lowestBit,
  MAX_BITS,
  rangeMask,
  reverseBits,
  sameWords,
  wordCount,
} from './words.js';

/** A grid of bits, with ZXing's API: `x` is the column, `y` the row, and the origin is at the top left. */
export class BitMatrix {
  private width: number;
  private height: number;
  private rowSize: number;
  private words: Int32Array;

  /** @param words The bits to start with, in rows of `rowSize` words. They are copied. */
  constructor(width: number, height: number = width, rowSize?: number | null, words?: ArrayLike<number> | null) {
    this.width = checkInteger('width', width, 1, MAX_BITS);
    this.rowSize = wordCount(width);
    this.height = checkInteger('height', height, 1, Math.floor(MAX_BITS / 32 / this.rowSize));
    this.words = allocateWords(this.rowSize * height);
    if (!words) return;
    const stride = checkInteger('rowSize', rowSize ?? this.rowSize, this.rowSize, MAX_BITS);
    const given = checkWords(words, stride * height);
    for (let y = 0; y < height; y++) copyBits(given, 32 * stride * y, this.rowWords(y), 0, width);
  }

  /** The name that `@zxing/library` has for `parse` with a text. */
  static parseFromString(text: string, setString: string, unsetString: string): BitMatrix {
    return BitMatrix.parse(text, setString, unsetString);
  }

  /** The name that `@zxing/library` has for `parse` with rows of booleans. */
  static parseFromBooleanArray(image: readonly (readonly boolean[])[]): BitMatrix {
    return BitMatrix.parse(image);
  }

  /** Reads rows of booleans, or text as `toString` writes it. */
  static parse(image: string | readonly (readonly boolean[])[], setString = 'X ', unsetString = '  '): BitMatrix {
    const rows =
      typeof image === 'string'
        ? (image.match(/[^\r\n]+/g) ?? []).map((line) => parseRow(line, setString, unsetString))
        : image;
    const matrix = new BitMatrix(rows[0]?.length ?? 0, rows.length);
    rows.forEach((row, y) => {
      if (row.length !== matrix.width) throw badArgument(`the length of row ${y}`, `${matrix.width}`, row.length);
      for (let x = 0; x < row.length; x++) if (row[x]) matrix.set(x, y);
    });
    return matrix;
  }

  /** Whether the bit in column `x` and row `y` is set, which means dark. */
  get(x: number, y: number): boolean {
    return ((this.words[this.wordOf(x, y)] >>> x) & 1) !== 0;
  }

  /** Sets a bit to 1. */
  set(x: number, y: number): void {
    this.words[this.wordOf(x, y)] |= 1 << x;
  }

  /** Sets a bit to 0. */
  unset(x: number, y: number): void {
    this.words[this.wordOf(x, y)] &= ~(1 << x);
  }

  /** Flips one bit, or with no arguments, all of them. */
  flip(): void;
  flip(x: number, y: number): void;
  flip(x?: number, y?: number): void {
    if (x !== undefined) this.words[this.wordOf(x, y as number)] ^= 1 << x;
    else for (let i = 0; i < this.words.length; i++) this.words[i] ^= rangeMask(i % this.rowSize, 0, this.width);
  }

  /** Flips each bit that is set in another matrix of the same size. */
  xor(mask: BitMatrix): void {
    if (mask.width !== this.width || mask.height !== this.height) {
      throw badArgument('mask', `${this.width}×${this.height}`, `${mask.width}×${mask.height}`);
    }
    for (let i = 0; i < this.words.length; i++) this.words[i] ^= mask.words[i];
  }

  /** Sets all bits to 0. */
  clear(): void {
    this.words.fill(0);
  }

  /** Sets all bits in a rectangle to 1. */
  setRegion(left: number, top: number, width: number, height: number): void {
    checkInteger('width', width, 1, this.width - checkInteger('left', left, 0, this.width - 1));
    checkInteger('height', height, 1, this.height - checkInteger('top', top, 0, this.height - 1));
    for (let y = top; y < top + height; y++) {
      const start = y * this.rowSize * 32 + left;
      fillBits(this.words, start, start + width, true);
    }
  }

  /** Row `y`, in `row` if that is large enough and otherwise in a new array. */
  getRow(y: number, row?: BitArray | null): BitArray {
    const result = row && row.getSize() >= this.width ? row : new BitArray(this.width);
    const words = this.rowWords(y);
    result.clear();
    result.getBitArray().set(words);
    return result;
  }

  /** Replaces the bits of one row. */
  setRow(y: number, row: BitArray): void {
    checkInteger("the row's size", row.getSize(), this.width, MAX_BITS);
    copyBits(row.getBitArray(), 0, this.rowWords(y), 0, this.width);
  }

  /** Turns the matrix counterclockwise by a multiple of 90 degrees. */
  rotate(degrees: number): void {
    if (degrees % 90 !== 0) throw badArgument('degrees', 'a multiple of 90', degrees);
    if ((degrees / 90) & 1) this.rotate90();
    if ((degrees / 90) & 2) this.rotate180();
  }

  /** Turns the matrix a quarter turn counterclockwise. */
  rotate90(): void {
    const turned = new BitMatrix(this.height, this.width);
    this.words.forEach((word, i) => {
      const y = Math.floor(i / this.rowSize);
      for (let rest = word; rest !== 0; rest &= rest - 1) {
        turned.set(y, this.width - 1 - (i % this.rowSize) * 32 - lowestBit(rest));
      }
    });
    Object.assign(this, turned);
  }

  /** Turns the matrix upside down, in place. */
  rotate180(): void {
    const before = this.clone();
    for (let y = 0; y < this.height; y++) {
      const row = this.rowWords(y);
      row.set(before.rowWords(this.height - 1 - y));
      reverseBits(row, this.width);
    }
  }

  /** `[left, top, width, height]` of the set bits, or null if there are none. */
  getEnclosingRectangle(): Int32Array | null {
    const first = this.getTopLeftOnBit();
    const last = this.getBottomRightOnBit();
    if (!first || !last) return null;
    let left = first[0];
    let right = left;
    this.words.forEach((word, i) => {
      if (word === 0) return;
      left = Math.min(left, (i % this.rowSize) * 32 + lowestBit(word));
      right = Math.max(right, (i % this.rowSize) * 32 + highestBit(word));
    });
    return Int32Array.of(left, first[1], right - left + 1, last[1] - first[1] + 1);
  }

  /** `[x, y]` of the first set bit in reading order, or null. */
  getTopLeftOnBit(): Int32Array | null {
    return this.pointIn(this.words.findIndex(Boolean), lowestBit);
  }

  /** `[x, y]` of the last set bit in reading order, or null. */
  getBottomRightOnBit(): Int32Array | null {
    let index = this.words.length - 1;
    while (index >= 0 && this.words[index] === 0) index--;
    return this.pointIn(index, highestBit);
  }

  /** The number of columns. */
  getWidth(): number {
    return this.width;
  }

  /** The number of rows. */
  getHeight(): number {
    return this.height;
  }

  /** The number of 32-bit words in a row. */
  getRowSize(): number {
    return this.rowSize;
  }

  /** Beyond ZXing: the live words, row after row, with column 0 least significant. Do not transfer their buffer, which may be shared. */
  getWords(): Int32Array {
    return this.words;
  }

  /** Whether the other is a `BitMatrix` of the same size with the same bits. */
  equals(other: unknown): boolean {
    return other instanceof BitMatrix && other.width === this.width && sameWords(other.words, this.words);
  }

  /** A number that is the same for equal matrices. */
  hashCode(): number {
    const parts = [this.width, this.height, this.rowSize, hashWords(this.words)];
    return parts.reduce((hash, part) => (Math.imul(hash, 31) + part) | 0, this.width);
  }

  /** The matrix as lines of text, which `parse` reads back. */
  toString(setString = 'X ', unsetString = '  ', lineSeparator = '\n'): string {
    let text = '';
    for (let y = 0; y < this.height; y++) {
      for (let x = 0; x < this.width; x++) text += this.get(x, y) ? setString : unsetString;
      text += lineSeparator;
    }
    return text;
  }

  /** A copy that shares nothing with this one. */
  clone(): BitMatrix {
    const copy = new BitMatrix(this.width, this.height);
    copy.words.set(this.words);
    return copy;
  }

  private wordOf(x: number, y: number): number {
    return checkInteger('y', y, 0, this.height - 1) * this.rowSize + (checkInteger('x', x, 0, this.width - 1) >>> 5);
  }

  private rowWords(y: number): Int32Array {
    const start = this.wordOf(0, y);
    return this.words.subarray(start, start + this.rowSize);
  }

  private pointIn(index: number, bitOf: (word: number) => number): Int32Array | null {
    if (index < 0) return null;
    return Int32Array.of((index % this.rowSize) * 32 + bitOf(this.words[index]), Math.floor(index / this.rowSize));
  }
}

function parseRow(line: string, setString: string, unsetString: string): boolean[] {
  const row: boolean[] = [];
  for (let at = 0; at < line.length; ) {
    const token = [setString, unsetString].find((text) => text !== '' && line.startsWith(text, at));
    if (token === undefined) throw badArgument('a row', 'made of the set and unset strings', line.slice(at));
    row.push(token === setString);
    at += token.length;
  }
  return row;
}

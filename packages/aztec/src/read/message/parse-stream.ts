import type { UnsharedBytes } from '@aztec-code/core';
import { decodeLatin1 } from '@aztec-code/core/internal';
import {
  BINARY_SHIFT,
  CHARACTERS,
  codeBits,
  DIGIT_ZERO_CODE,
  FIRST_PAIR_CODE,
  FLAG,
  GS,
  LATCHES,
  MAX_SHORT_RUN,
  PAIRS,
  PUNCT,
  PUNCT_SHIFT,
  SEQUENCE_MARK,
  SEQUENCE_MARK_BITS,
  UPPER,
  UPPER_SHIFTS,
} from '../../symbol/character-modes.js';
import { parseSequenceHeader, type StructuredAppend } from '../../symbol/structured-append.js';
import type { EciSwitch } from '../common/decoded.js';

/** A symbol's bits after unstuffing, packed most significant first. */
export interface RawStream {
  bytes: Uint8Array;
  length: number;
}

/** Everything that a bit stream says. */
export interface Content {
  bytes: UnsharedBytes;
  ecis: EciSwitch[];
  symbologyIdentifier: string;
  structuredAppend?: StructuredAppend;
}

/** The stream in the data words, or null if one of them is all zeros or all ones, which no writer can produce. */
export function unstuff(words: ArrayLike<number>, count: number, wordBits: number): RawStream | null {
  const ones = (1 << wordBits) - 1;
  const bytes = new Uint8Array((count * wordBits + 7) >> 3);
  let length = 0;
  let pending = 0;
  let at = 0;
  for (let i = 0; i < count; i++) {
    const word = words[i];
    if (word === 0 || word === ones) return null;
    const stuffed = word === 1 || word === ones - 1 ? 1 : 0;
    pending = (pending << (wordBits - stuffed)) | (word >> stuffed);
    length += wordBits - stuffed;
    for (; length - 8 * at >= 8; at++) bytes[at] = pending >> (length - 8 * at - 8);
  }
  if (length > 8 * at) bytes[at++] = pending << (8 * at - length);
  return { bytes: at === bytes.length ? bytes : bytes.slice(0, at), length };
}

class BitReader {
  private at = 0;

  constructor(private readonly stream: RawStream) {}

  get left(): number {
    return this.stream.length - this.at;
  }

  /** The next 1 to 16 bits, or -1 if fewer are left. */
  read(count: number): number {
    if (count > this.left) return -1;
    const { bytes } = this.stream;
    let window = 0;
    for (let i = this.at >> 3, end = i + 3; i < end; i++) window = (window << 8) | (i < bytes.length ? bytes[i] : 0);
    const value = (window >> (24 - count - (this.at & 7))) & ((1 << count) - 1);
    this.at += count;
    return value;
  }
}

/** The characters of a stream, with each FNC1 as GS and its index noted. */
interface Characters {
  bytes: number[];
  ecis: EciSwitch[];
  fnc1s: number[];
}

/** Reads a binary run. One that the stream cuts short is valid only as padding: all ones, which look like its start. */
function readBinary(reader: BitReader, bytes: number[]): boolean {
  const short = reader.read(5);
  const count = short === 0 ? MAX_SHORT_RUN + reader.read(11) : short;
  if (count > 0 && 8 * count <= reader.left) {
    for (let i = 0; i < count; i++) bytes.push(reader.read(8));
    return true;
  }
  let padding = true;
  const tooShortForData = reader.left < 8;
  while (reader.left > 0) padding = reader.read(1) === 1 && padding;
  return tooShortForData || (padding && short === MAX_SHORT_RUN);
}

function readFlag(reader: BitReader, { bytes, ecis, fnc1s }: Characters): boolean {
  const digits = reader.read(3);
  if (digits === 0) fnc1s.push(bytes.push(GS) - 1);
  if (digits <= 0) return true;
  let eci = 0;
  for (let i = 0; i < digits; i++) {
    const digit = reader.read(4) - DIGIT_ZERO_CODE;
    if (digit < 0 || digit > 9) return false;
    eci = eci * 10 + digit;
  }
  ecis.push({ eci, start: bytes.length });
  // FLG(7) is reserved.
  return digits < 7;
}

function readCharacters(reader: BitReader): Characters | null {
  const found: Characters = { bytes: [], ecis: [], fnc1s: [] };
  // A shift returns to the mode it was invoked from, even if that was itself a shift.
  for (let mode = UPPER, after = UPPER; reader.left >= codeBits(mode); ) {
    const code = reader.read(codeBits(mode));
    let next = after;
    if (mode === PUNCT && code === FLAG) {
      if (!readFlag(reader, found)) return null;
    } else if (code === PUNCT_SHIFT || code === UPPER_SHIFTS[mode]) {
      next = code === PUNCT_SHIFT ? PUNCT : UPPER;
      after = mode;
    } else if (mode === PUNCT && code >= FIRST_PAIR_CODE && code < FIRST_PAIR_CODE + PAIRS.length) {
      const pair = PAIRS[code - FIRST_PAIR_CODE];
      found.bytes.push(pair.charCodeAt(0), pair.charCodeAt(1));
    } else if (code <= CHARACTERS[mode].length) {
      found.bytes.push(CHARACTERS[mode].charCodeAt(code - 1));
    } else if (code === BINARY_SHIFT && mode !== PUNCT) {
      if (!readBinary(reader, found.bytes)) return null;
      next = after = mode;
    } else {
      next = after = LATCHES[mode].indexOf(code);
    }
    mode = next;
  }
  return found;
}

/** What the stream says, or null if it breaks the standard's grammar. */
export function parseStream(stream: RawStream): Content | null {
  const found = readCharacters(new BitReader(stream));
  if (!found) return null;
  const { bytes, ecis, fnc1s } = found;
  const marked = new BitReader(stream).read(SEQUENCE_MARK_BITS) === SEQUENCE_MARK;
  const header = marked ? parseSequenceHeader(decodeLatin1(new Uint8Array(bytes))) : null;
  const start = header?.length ?? 0;
  const drop = (at: number, count: number): void => {
    bytes.splice(at, count);
    for (const change of ecis) change.start -= Math.min(count, Math.max(0, change.start - at));
  };

  // FNC1 in first position means GS1, and after one letter or two digits an AIM application. Elsewhere it is GS.
  const fnc1 = fnc1s.find((at) => at >= start) ?? Infinity;
  const isAim = fnc1 <= start + 2 && /^(?:[A-Za-z]|\d\d)$/.test(String.fromCharCode(...bytes.slice(start, fnc1)));
  const application = fnc1 === start ? 1 : isAim ? 2 : 0;
  if (application) drop(fnc1, 1);
  if (header) drop(0, start);

  const symbologyIdentifier = `]z${application + (header ? 6 : 0)}`;
  const content: Content = { bytes: new Uint8Array(bytes), ecis, symbologyIdentifier };
  if (header) content.structuredAppend = header.sequence;
  return content;
}

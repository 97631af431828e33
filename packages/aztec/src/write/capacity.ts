import { badArgument } from '@aztec-code/core/internal';
import { maxDataWords } from '../symbol/mode-message.js';
import type { SymbolSize } from '../symbol/sizes.js';
import { type EncodeOptions, type Settings, toSettings } from './options.js';
import { hasRoom } from './room.js';

/** The size and the error correction that {@link capacity} is asked about. */
export interface CapacityOptions extends Pick<EncodeOptions, 'ec' | 'ecBasis'> {
  /** -1 to -4 for a compact symbol, or 1 to 32 for a full-range one. */
  layers: number;
}

/** How much data always fits one size of symbol. An ECI, GS1 or a sequence's header takes a little of that room. */
export interface Capacity {
  /** The symbol's side in modules, without a margin. */
  side: number;
  /** Any string of this many digits fits. */
  digits: number;
  /** Any string of this many letters from A to Z, and spaces, fits. */
  capitals: number;
  /** Any bytes fit, up to this many. */
  bytes: number;
}

/** Characters whose codes run from `first` to `last`, and the bits that come before them in the stream. */
interface Alphabet {
  latch: string;
  codeBits: number;
  first: number;
  last: number;
}

const DIGITS: Alphabet = { latch: '11110', codeBits: 4, first: 2, last: 11 };
const CAPITALS: Alphabet = { latch: '', codeBits: 5, first: 1, last: 27 };

/** How far a stream has been cut into codewords: the whole ones, and the bits and the ones in the next. */
interface Cut {
  words: number;
  bits: number;
  ones: number;
}

/** Bit stuffing ends a codeword one bit early if all its bits so far are equal. */
function extended({ words, bits, ones }: Cut, code: string, wordBits: number): Cut {
  for (const bit of code) {
    [bits, ones] = [bits + 1, ones + Number(bit)];
    const isUniform = ones === 0 || ones === bits;
    if (bits === (isUniform ? wordBits - 1 : wordBits)) [words, bits, ones] = [words + 1, 0, 0];
  }
  return { words, bits, ones };
}

function fits(size: SymbolSize, dataWords: number, streamBits: number, settings: Settings): boolean {
  return dataWords <= maxDataWords(size) && hasRoom(size, dataWords, streamBits, settings);
}

/** Follows every string of the alphabet at once, and keeps for each unfinished codeword the one with the most words. */
function characterCapacity({ latch, codeBits, first, last }: Alphabet, size: SymbolSize, settings: Settings): number {
  const codes = Array.from({ length: last - first + 1 }, (_, i) => (first + i).toString(2).padStart(codeBits, '0'));
  let cuts = [extended({ words: 0, bits: 0, ones: 0 }, latch, size.wordBits)];
  for (let count = 1; ; count++) {
    const worst = new Map<number, Cut>();
    for (const cut of cuts.flatMap((before) => codes.map((code) => extended(before, code, size.wordBits)))) {
      const key = cut.bits * size.wordBits + cut.ones;
      if (cut.words > (worst.get(key)?.words ?? -1)) worst.set(key, cut);
    }
    cuts = [...worst.values()];
    const dataWords = Math.max(...cuts.map(({ words, bits }) => words + Math.sign(bits)));
    if (!fits(size, dataWords, latch.length + count * codeBits, settings)) return count - 1;
  }
}

/** A binary shift takes 10 bits for up to 31 bytes, and 21 for up to 2,078. For up to 62, two short ones do. */
function binaryBits(count: number): number {
  if (count > 2078) return binaryBits(2078) + binaryBits(count - 2078);
  return 8 * count + (count > 62 ? 21 : count > 31 ? 20 : 10);
}

/** No bytes need more bits than binary shifts take. At worst, as in runs of 0x00 or 0xFF, every codeword is stuffed. */
export function byteCapacity(size: SymbolSize, settings: Settings): number {
  for (let count = 1; ; count++) {
    const bits = binaryBits(count);
    if (!fits(size, Math.ceil(bits / (size.wordBits - 1)), bits, settings)) return count - 1;
  }
}

/**
 * How many digits, capitals or bytes fit a size, whatever they are. Most data could be a little longer, since only
 * some patterns of bits need the extra bits that these counts allow for.
 *
 * @example
 * capacity({ layers: 8 }).bytes; // encode(bytes, { layers: 8 }) never fails for so many
 */
export function capacity(options: CapacityOptions): Capacity {
  const settings = toSettings(options);
  const { size } = settings;
  if (!size) throw badArgument('layers', 'a size, from -1 to -4 or from 1 to 32', options.layers);
  return {
    side: size.side,
    digits: characterCapacity(DIGITS, size, settings),
    capitals: characterCapacity(CAPITALS, size, settings),
    bytes: byteCapacity(size, settings),
  };
}

/** The five character modes of ISO/IEC 24778, table 2. */
export const UPPER = 0;
export const LOWER = 1;
export const MIXED = 2;
export const PUNCT = 3;
export const DIGIT = 4;
export const MODE_COUNT = 5;

export function codeBits(mode: number): number {
  return mode === DIGIT ? 4 : 5;
}

/** The characters of each mode, from code 1 on. In Punct, codes 2 to 5 are `PAIRS`, and hold a filler here. */
export const CHARACTERS: readonly string[] = [
  ' ABCDEFGHIJKLMNOPQRSTUVWXYZ',
  ' abcdefghijklmnopqrstuvwxyz',
  ' \x01\x02\x03\x04\x05\x06\x07\b\t\n\v\f\r\x1b\x1c\x1d\x1e\x1f@\\^_`|~\x7f',
  '\r\r\r\r\r!"#$%&\'()*+,-./:;<=>?[]{}',
  ' 0123456789,.',
];
export const PAIRS: readonly string[] = ['\r\n', '. ', ', ', ': '];
export const FIRST_PAIR_CODE = 2;

/** `LATCHES[from][to]` is the code that latches in one step, or 0 where there is none. */
export const LATCHES: readonly (readonly number[])[] = [
  [0, 28, 29, 0, 30],
  [0, 0, 29, 0, 30],
  [29, 28, 0, 30, 0],
  [31, 0, 0, 0, 0],
  [14, 0, 0, 0, 0],
];

/** The code that shifts to Upper from each mode, or 0 where there is none. */
export const UPPER_SHIFTS: readonly number[] = [0, 28, 0, 0, 15];

/** Code 0 shifts to Punct, and in Punct starts a flag: FLG(0) is FNC1, and FLG(n) an ECI of n digits. */
export const PUNCT_SHIFT = 0;
export const FLAG = 0;
/** An ECI's digits are written with the codes of Digit. */
export const DIGIT_ZERO_CODE = 2;

/** In Upper, Lower and Mixed. A 5-bit length follows; if it is 0, an 11-bit one for what is past 31. */
export const BINARY_SHIFT = 31;
export const MAX_SHORT_RUN = 31;
export const MAX_LONG_RUN = 2078;

/** M/L U/L, which does nothing, marks a structured-append header when it opens the stream. */
export const SEQUENCE_MARK = 0b11101_11101;
export const SEQUENCE_MARK_BITS = 10;

/** The group separator, which stands for FNC1 inside a message. */
export const GS = 0x1d;

/**
 * A zlib stream (RFC 1950 and 1951) for an image whose rows repeat.
 *
 * A general compressor spends its time searching for the repeats, which are known here: each distinct row is written
 * as Huffman-coded bytes, and its copies as matches one row back. docs/performance.md has the comparison with fflate.
 */

/** Distinct rows of `stride` bytes, end to end, and how many times in a row each occurs. */
export interface Rows {
  bytes: Uint8Array;
  stride: number;
  repeats: number[];
}

const END_OF_BLOCK = 256;
const SYMBOL_COUNT = 286;
const MIN_MATCH = 3;
const MAX_MATCH = 258;
const ADLER_MODULUS = 65521;
/** The order in which a block states the code that its code lengths are written in. */
const LENGTH_CODE_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];
/** That code is fixed here: a complete one, with 4 bits for the likelier symbols. */
const LENGTH_CODE = /* @__PURE__ */ Uint8Array.of(4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 5, 5, 5, 5, 5, 5, 4, 4);
const LONG_ZERO_RUN = 18;

const weights = /* @__PURE__ */ new Int32Array(2 * SYMBOL_COUNT);
const parents = /* @__PURE__ */ new Int16Array(2 * SYMBOL_COUNT);
/** The literal and length code, then the distance code. */
const lengths = /* @__PURE__ */ new Uint8Array(SYMBOL_COUNT + 30);
const codes = /* @__PURE__ */ new Uint16Array(SYMBOL_COUNT);
let lengthCodes: Uint16Array | undefined;

class BitWriter {
  private pending = 0;
  private count = 0;

  constructor(
    private readonly out: Uint8Array,
    public at: number,
  ) {}

  /** Appends up to 16 bits, least significant first. */
  write(value: number, bits: number): void {
    this.pending |= value << this.count;
    this.count += bits;
    if (this.count < 16) return;
    this.out[this.at++] = this.pending;
    this.out[this.at++] = this.pending >> 8;
    this.pending >>>= 16;
    this.count -= 16;
  }

  /** Writes what is pending, up to a byte boundary. */
  flush(): void {
    for (; this.count > 0; this.count -= 8, this.pending >>>= 8) this.out[this.at++] = this.pending;
    this.count = 0;
  }
}

/** Lengths and distances share a scheme: a symbol for the top `kept + 1` bits of the value, then the other bits plain. */
function extraBits(value: number, kept: number): number {
  return Math.max(0, 31 - kept - Math.clz32(value));
}

function rangeSymbol(value: number, kept: number): number {
  return (extraBits(value, kept) << kept) + (value >> extraBits(value, kept));
}

function matchSymbol(length: number): number {
  return length === MAX_MATCH ? SYMBOL_COUNT - 1 : END_OF_BLOCK + 1 + rangeSymbol(length - MIN_MATCH, 2);
}

/** The next match in a repeat of `left` bytes, which leaves none too short for a match of their own. */
function nextMatch(left: number): number {
  return left <= MAX_MATCH ? left : Math.min(MAX_MATCH, left - MIN_MATCH);
}

/** Huffman's algorithm on `weights`, into `lengths`. */
function assignLengths(): void {
  const leaves: number[] = [];
  let total = 0;
  for (let symbol = 0; symbol < SYMBOL_COUNT; symbol++) {
    if (weights[symbol] > 0) leaves.push(symbol);
    total += weights[symbol];
  }
  // With no weight below 1/1024 of the total, no code is longer than the 15 bits allowed.
  for (const symbol of leaves) weights[symbol] += total >> 10;
  leaves.sort((a, b) => weights[a] - weights[b]);
  const root = SYMBOL_COUNT + leaves.length - 2;
  for (let node = SYMBOL_COUNT, leaf = 0, inner = SYMBOL_COUNT; node <= root; node++) {
    for (let child = 0; child < 2; child++) {
      const takeLeaf = leaf < leaves.length && (inner === node || weights[leaves[leaf]] <= weights[inner]);
      const lightest = takeLeaf ? leaves[leaf++] : inner++;
      weights[node] += weights[lightest];
      parents[lightest] = node;
    }
  }
  lengths.fill(0);
  for (const symbol of leaves) for (let node = symbol; node !== root; node = parents[node]) lengths[symbol]++;
}

/** The canonical codes of these lengths, bit-reversed, as the stream wants them. */
function assignCodes(bitLengths: Uint8Array, out: Uint16Array): Uint16Array {
  const next = new Array<number>(16).fill(0);
  for (let symbol = 0; symbol < out.length; symbol++) next[bitLengths[symbol]]++;
  for (let bits = 1, code = 0; bits < 16; bits++) {
    const count = next[bits];
    next[bits] = code;
    code = (code + count) << 1;
  }
  for (let symbol = 0; symbol < out.length; symbol++) {
    const bits = bitLengths[symbol];
    if (bits === 0) continue;
    let reversed = 0;
    for (let i = 0, code = next[bits]++; i < bits; i++, code >>= 1) reversed = (reversed << 1) | (code & 1);
    out[symbol] = reversed;
  }
  return out;
}

function writeBlockHeader(writer: BitWriter, distanceSymbol: number): void {
  lengthCodes ??= assignCodes(LENGTH_CODE, new Uint16Array(LENGTH_CODE.length));
  writer.write(0b101, 3); // The last block, with its own codes.
  writer.write(SYMBOL_COUNT - 257, 5);
  writer.write(distanceSymbol, 5);
  writer.write(LENGTH_CODE_ORDER.length - 4, 4);
  for (const symbol of LENGTH_CODE_ORDER) writer.write(LENGTH_CODE[symbol], 3);
  // The only distance is one row, with the one-bit code 0.
  lengths[SYMBOL_COUNT + distanceSymbol] = 1;
  for (let at = 0; at <= SYMBOL_COUNT + distanceSymbol; ) {
    let zeros = 0;
    while (zeros < 138 && lengths[at + zeros] === 0) zeros++;
    const symbol = zeros >= 11 ? LONG_ZERO_RUN : zeros >= 3 ? LONG_ZERO_RUN - 1 : lengths[at];
    writer.write(lengthCodes[symbol], LENGTH_CODE[symbol]);
    if (zeros >= 11) writer.write(zeros - 11, 7);
    else if (zeros >= 3) writer.write(zeros - 3, 3);
    at += zeros >= 3 ? zeros : 1;
  }
}

/** An upper bound on what `deflateRows` writes. */
export function deflateBound({ bytes, stride, repeats }: Rows, height: number): number {
  return 256 + 2 * bytes.length + 4 * (2 * repeats.length + Math.ceil((height * stride) / MAX_MATCH));
}

/** Writes the stream to `out` from `start` on, and returns where it ends. Rows are at least 3 bytes long. */
export function deflateRows({ bytes, stride, repeats }: Rows, out: Uint8Array, start: number): number {
  weights.fill(0)[END_OF_BLOCK] = 1;
  for (let i = 0; i < bytes.length; i++) weights[bytes[i]]++;
  for (const count of repeats) {
    for (let left = (count - 1) * stride; left > 0; left -= nextMatch(left)) weights[matchSymbol(nextMatch(left))]++;
  }
  assignLengths();
  assignCodes(lengths, codes);

  const writer = new BitWriter(out, start);
  const distanceBits = extraBits(stride - 1, 1);
  writer.write(0x0178, 16);
  writeBlockHeader(writer, rangeSymbol(stride - 1, 1));
  let sum = 1;
  let sumOfSums = 0;
  for (let row = 0, at = 0; row < repeats.length; row++) {
    let rowSum = 0;
    let rowSumOfSums = 0;
    for (const end = at + stride; at < end; at++) {
      writer.write(codes[bytes[at]], lengths[bytes[at]]);
      rowSum += bytes[at];
      rowSumOfSums += rowSum;
    }
    for (let copy = 0; copy < repeats[row]; copy++) {
      sumOfSums = (sumOfSums + stride * sum + rowSumOfSums) % ADLER_MODULUS;
      sum = (sum + rowSum) % ADLER_MODULUS;
    }
    for (let left = (repeats[row] - 1) * stride; left > 0; left -= nextMatch(left)) {
      const length = nextMatch(left);
      const lengthBits = length === MAX_MATCH ? 0 : extraBits(length - MIN_MATCH, 2);
      writer.write(codes[matchSymbol(length)], lengths[matchSymbol(length)]);
      writer.write((length - MIN_MATCH) & ((1 << lengthBits) - 1), lengthBits);
      writer.write(((stride - 1) & ((1 << distanceBits) - 1)) << 1, distanceBits + 1);
    }
  }
  writer.write(codes[END_OF_BLOCK], lengths[END_OF_BLOCK]);
  writer.flush();
  for (const half of [sumOfSums, sum]) writer.write((half >> 8) | ((half & 0xff) << 8), 16);
  return writer.at;
}

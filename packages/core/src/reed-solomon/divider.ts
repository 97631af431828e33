import { badArgument, checkInteger } from '../check.js';
import type { GenericGF } from './generic-gf.js';

/** A block of field elements: data words, then check words. */
export type Words = Int32Array | Uint16Array | Uint8Array | number[];

/** A step looks up each of the 8 nibbles of a 32-bit cell, so it needs 16 table rows for each. */
const TABLE_ROWS = 8 * 16;
/** Once a field's cached tables pass 4 MB they are dropped, which keeps memory flat over any mix of sizes. */
const MAX_CACHED_CELLS = 1 << 20;

/**
 * Divides by one generator polynomial, several words per step.
 * The remainder is packed into 32-bit cells. Division is linear over GF(2), so, as in a sliced CRC,
 * what the top cell adds to the rest is the XOR of one table row per nibble.
 */
export class Divider {
  readonly table: Int32Array;
  private readonly ecCount: number;
  private readonly wordBits: number;
  private readonly lanes: number;
  private readonly cells: number;
  private readonly register: Int32Array;

  constructor(field: GenericGF, ecCount: number) {
    const { exp, log } = field.getTables();
    const wordBits = Math.log2(field.getSize());
    const lanes = Math.floor(32 / wordBits);
    const cells = Math.ceil(ecCount / lanes);
    const table = new Int32Array(TABLE_ROWS * cells);
    const generator = generatorOf(field, ecCount);

    // `power` is x^(ecCount + lane) modulo the generator, highest term first.
    const power = generator.slice(1);
    for (let lane = 0; lane < lanes; lane++) {
      for (let bit = 0; bit < wordBits; bit++) {
        const place = lane * wordBits + bit;
        const row = ((place >> 2) * 16 + (1 << (place & 3))) * cells;
        for (let i = 0, cell = row; i < ecCount; cell++) {
          for (let shift = (lanes - 1) * wordBits; shift >= 0 && i < ecCount; shift -= wordBits) {
            table[cell] |= exp[log[power[i++]] + bit] << shift;
          }
        }
      }
      const top = log[power[0]];
      for (let i = 0; i < ecCount; i++)
        power[i] = (i + 1 < ecCount ? power[i + 1] : 0) ^ exp[top + log[generator[i + 1]]];
    }
    for (let row = 0; row < TABLE_ROWS; row++) {
      const lowest = row & 15 & -row;
      if (lowest === (row & 15)) continue;
      const a = (row - lowest) * cells;
      const b = ((row & ~15) + lowest) * cells;
      for (let i = 0; i < cells; i++) table[row * cells + i] = table[a + i] ^ table[b + i];
    }

    this.table = table;
    this.ecCount = ecCount;
    this.wordBits = wordBits;
    this.lanes = lanes;
    this.cells = cells;
    this.register = new Int32Array(cells + 1);
  }

  /** Writes the check words of the first `dataCount` of `words` to `out`, from `outOffset` on. */
  checkWords(words: Words, dataCount: number, out: Words, outOffset: number): void {
    const { table, register, cells, lanes, wordBits, ecCount } = this;
    for (let i = 0; i < cells; i++) register[i] = 0;
    // A short first cell stands for leading zeros, which change nothing.
    for (let at = 0, end = dataCount % lanes || lanes; at < dataCount; end += lanes) {
      let top = 0;
      while (at < end) top = (top << wordBits) | words[at++];
      top ^= register[0];
      const a = (top & 15) * cells;
      const b = (16 + ((top >>> 4) & 15)) * cells;
      const c = (32 + ((top >>> 8) & 15)) * cells;
      const d = (48 + ((top >>> 12) & 15)) * cells;
      const e = (64 + ((top >>> 16) & 15)) * cells;
      const f = (80 + ((top >>> 20) & 15)) * cells;
      const g = (96 + ((top >>> 24) & 15)) * cells;
      const h = (112 + (top >>> 28)) * cells;
      for (let i = 0; i < cells; i++) {
        const low = table[a + i] ^ table[b + i] ^ table[c + i] ^ table[d + i];
        register[i] = register[i + 1] ^ low ^ table[e + i] ^ table[f + i] ^ table[g + i] ^ table[h + i];
      }
    }
    const mask = (1 << wordBits) - 1;
    for (let i = 0, cell = 0; i < ecCount; cell++) {
      for (let shift = (lanes - 1) * wordBits; shift >= 0 && i < ecCount; shift -= wordBits) {
        out[outOffset + i++] = (register[cell] >>> shift) & mask;
      }
    }
  }
}

/**
 * The product of (x - α^(base + i)) for i below `degree`, highest term first.
 * The roots are a geometric series, so by the q-binomial theorem each coefficient follows from the one before.
 */
function generatorOf(field: GenericGF, degree: number): Int32Array {
  const { exp, log } = field.getTables();
  const order = field.getSize() - 1;
  const generator = new Int32Array(degree + 1);
  generator[0] = 1;
  for (let k = 1, power = 0; k <= degree; k++) {
    const ratio = log[1 ^ exp[degree - k + 1]] + order - log[1 ^ exp[k]];
    power = (power + field.getGeneratorBase() + k - 1 + ratio) % order;
    generator[k] = exp[power];
  }
  return generator;
}

const caches = /* @__PURE__ */ new WeakMap<GenericGF, { cells: number; dividers: Map<number, Divider> }>();

export function dividerFor(field: GenericGF, ecCount: number): Divider {
  let cache = caches.get(field);
  let divider = cache?.dividers.get(ecCount);
  if (divider) return divider;
  if (!cache || cache.cells > MAX_CACHED_CELLS) {
    cache = { cells: 0, dividers: new Map() };
    caches.set(field, cache);
  }
  divider = new Divider(field, ecCount);
  cache.dividers.set(ecCount, divider);
  cache.cells += divider.table.length;
  return divider;
}

/** Checks a block's length, and that its first `length - unused` words are field elements. */
export function checkBlock(field: GenericGF, words: Words, ecCount: number, unused: number): void {
  const size = field.getSize();
  checkInteger('the number of words', words?.length, 2, size - 1);
  checkInteger('ecCount', ecCount, 1, words.length - 1);
  for (let i = words.length - unused - 1; i >= 0; i--) {
    if ((words[i] & (size - 1)) !== words[i]) throw badArgument(`word ${i}`, `from 0 to ${size - 1}`, words[i]);
  }
}

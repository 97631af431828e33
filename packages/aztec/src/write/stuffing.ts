import type { BitStream } from './bit-stream.js';

/**
 * Cuts the stream into codewords, as many as `words` holds, and returns how many it takes in all.
 * A word must not be all zeros or all ones, so where all but its last bit are, that bit is forced to differ.
 */
export function stuff({ cells, length }: BitStream, wordBits: number, words: Int32Array): number {
  const allButLast = (1 << wordBits) - 2;
  let count = 0;
  for (let at = 0; at < length; count++) {
    const ahead = (cells[at >> 5] << at) | ((cells[(at >> 5) + 1] >>> 1) >>> (31 - (at & 31)));
    let word = ahead >>> (32 - wordBits);
    const head = word & allButLast;
    at += wordBits;
    if (head === 0 || head === allButLast) {
      word = head || 1;
      at--;
    }
    if (count < words.length) words[count] = word;
  }
  return count;
}

import { type Charset, charsetForEci, decodeText, UnsupportedOperationException } from '@aztec-code/core';
import type { EciSwitch } from '../common/decoded.js';

const LATIN_1 = 3;

function decodeOrKeep(bytes: Uint8Array, charset: Charset | undefined): string {
  try {
    return decodeText(bytes, charset);
  } catch (error) {
    if (error instanceof UnsupportedOperationException) return decodeText(bytes, charsetForEci(LATIN_1));
    throw error;
  }
}

/**
 * A payload as text, by its ECIs. With none it is in `fallback`, or else guessed.
 * Bytes under an ECI that names no character set, or one that the runtime lacks, come out as Latin-1, so none is lost.
 */
export function toText(bytes: Uint8Array, ecis: readonly EciSwitch[], fallback?: Charset): string {
  if (ecis.length === 0) return decodeOrKeep(bytes, fallback);
  // A character may straddle two symbols that each state the same ECI.
  const changes = ecis.filter(({ eci }, i) => i === 0 || eci !== ecis[i - 1].eci);
  const latin1 = charsetForEci(LATIN_1);
  return changes.reduce(
    (text, { eci, start }, i) =>
      text + decodeOrKeep(bytes.subarray(start, changes[i + 1]?.start), charsetForEci(eci) ?? latin1),
    decodeOrKeep(bytes.subarray(0, changes[0].start), fallback ?? latin1),
  );
}

import { ReedSolomonDecoder } from '@aztec-code/core';
import { countBits } from '@aztec-code/core/internal';
import type { Mode } from '../../symbol/mode-message.js';
import type { Budget } from '../common/budget.js';
import type { ModeReading } from '../mode/message.js';

/**
 * Reed-Solomon repair that will not stretch to a wrong payload. Its risk is the chance that random words would have
 * passed a repair of the same size, as a power of two. docs/wrong-reads.md explains the rule.
 */

/** For a repair with no guess in it: the mode message is certain, and no word is erased on suspicion. */
const MAX_PLAIN_RISK = -20;
/** For every other repair, of which one symbol may get a few hundred. */
const MAX_GUESSED_RISK = -32;
/** An undamaged symbol is always read if it has the 11 check bits that every writer adds. */
const MIN_CHECK_BITS = 11;
/** The shares of the check words that are spent on erasures, in the order tried. */
const ERASURE_SHARES = [0.35, 0.65, 0.85, 1];
/** The mode ring must prefer the word count to its rivals by this much, in certain modules. */
const MIN_COUNT_MARGIN = 1;

export interface Repair {
  words: Int32Array;
  errorsCorrected: number;
  unusedCorrection: number;
  risk: number;
}

/** The logarithm of the number of ways to change up to `changes` of `places`, each in `ways` ways. A slight overestimate. */
function log2Patterns(places: number, changes: number, ways: number): number {
  let bits = 0;
  for (let i = 0; i < changes; i++) bits += Math.log2(((places - i) * ways) / (i + 1));
  return changes > 0 ? bits + Math.log2(1 + (2 * changes) / ((places - changes + 1) * ways)) : 0;
}

export function riskOf({ size, dataWords }: Mode, erasures: number, errors: number, flippedBits: number): number {
  const places = size.words - erasures;
  const byWords = log2Patterns(places, errors, 2 ** size.wordBits - 1);
  // A few stray modules explain less than the same number of arbitrary words. Taking the better of two doubles the risk.
  const byBits = flippedBits <= 2 * errors ? log2Patterns(places * size.wordBits, flippedBits, 1) : byWords;
  return Math.min(byWords, byBits) + (errors > 0 ? 1 : 0) - (places - dataWords) * size.wordBits;
}

/** Whether the words would also be a codeword with `extra` more check words. */
function hasExtraRoot({ size, dataWords }: Mode, words: Int32Array, extra: number): boolean {
  const { exp, log } = size.field.getTables();
  return words.reduce((sum, word) => exp[log[sum] + size.words - dataWords + extra] ^ word, 0) === 0;
}

/**
 * The codes are nested: a codeword stays one if some of its check words are taken for data. So the check words cannot
 * confirm a word count that was guessed from a damaged mode message. The counts they allow must lose to it on the ring.
 */
function isCountSafe(reading: ModeReading, words: Int32Array): boolean {
  if (reading.certain) return true;
  const { mode, cost } = reading;
  const beats = (dataWords: number): boolean => reading.costWith(dataWords) >= cost + MIN_COUNT_MARGIN;
  if (!beats(mode.dataWords + 1) || !beats(mode.dataWords + 2)) return false;
  if (mode.dataWords === 1 || !hasExtraRoot(mode, words, 1)) return true;
  return beats(mode.dataWords - 1) && !hasExtraRoot(mode, words, 2);
}

/**
 * Repairs the words as read: first with only the impossible ones erased, then, if `byDoubt` is given,
 * with more and more of the least certain.
 */
export function repair(
  read: Int32Array,
  reading: ModeReading,
  byDoubt: (() => number[]) | null,
  budget: Budget,
): Repair | null {
  const { mode } = reading;
  const { size, dataWords } = mode;
  const checkWords = size.words - dataWords;
  const words = read.slice();
  const tryRepair = new ReedSolomonDecoder(size.field).repairer(words, checkWords);

  const attempt = (erasures: number[], maxRisk: number): Repair | null => {
    // Random words have a locator of the highest degree, so stopping one short saves searching for its roots.
    const changed = tryRepair(
      erasures,
      ((checkWords - erasures.length) >> 1) - (maxRisk === MAX_PLAIN_RISK || erasures.length === 0 ? 0 : 1),
    );
    if (changed !== 0) budget.spend((checkWords * size.words) >> 2);
    if (changed < 0) return null;
    const erased = new Set(erasures);
    let errors = 0;
    let flippedBits = 0;
    for (let i = 0; changed > 0 && i < words.length; i++) {
      if (words[i] === read[i] || erased.has(i)) continue;
      errors++;
      flippedBits += countBits(words[i] ^ read[i]);
    }
    const undamaged = changed === 0 && reading.certain && checkWords * size.wordBits >= MIN_CHECK_BITS;
    const risk = riskOf(mode, erasures.length, errors, flippedBits);
    if ((undamaged || risk <= maxRisk) && isCountSafe(reading, words)) {
      return { words, errorsCorrected: changed, unusedCorrection: 1 - (changed + errors) / checkWords, risk };
    }
    words.set(read);
    return null;
  };

  const impossible: number[] = [];
  for (let i = 0; i < dataWords; i++) if (read[i] === 0 || read[i] === 2 ** size.wordBits - 1) impossible.push(i);
  let repaired = attempt(impossible, reading.certain ? MAX_PLAIN_RISK : MAX_GUESSED_RISK);
  if (repaired || !byDoubt) return repaired;

  const ranked = [...new Set([...impossible, ...byDoubt()])];
  const most = checkWords - Math.ceil(-MAX_GUESSED_RISK / size.wordBits);
  for (const share of ERASURE_SHARES) {
    const count = Math.round(most * share);
    if (count > impossible.length) repaired ??= attempt(ranked.slice(0, count), MAX_GUESSED_RISK);
  }
  return repaired;
}

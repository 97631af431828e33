import { ReedSolomonEncoder } from '@aztec-code/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sizeOf } from '../../symbol/sizes.js';
import { Budget } from '../common/budget.js';
import { repair, riskOf } from './repair.js';

const size = sizeOf(true, 1);
const readingOf = (dataWords, certain = true, costWith = () => 9) => ({
  mode: { size, dataWords, readerInit: false },
  orientation: 0,
  cost: 2,
  certain,
  costWith,
});
const tryRepair = (words, reading, ranking = null) =>
  repair(words, reading, ranking && (() => ranking), new Budget(1e9));
const inOrder = Array.from({ length: size.words }, (_, i) => i);

function codeword(dataWords) {
  const words = Int32Array.from(inOrder, (i) => 7 + 3 * i);
  new ReedSolomonEncoder(size.field).encode(words, size.words - dataWords);
  return words;
}

test('the risk is that of the exact count of patterns, to within two bits above it', () => {
  const exact = Math.log2((1 + 17 * 63 + 136 * 63 ** 2) / 64 ** 7);
  const risk = riskOf(readingOf(10).mode, 0, 2, 12);
  expect(risk).toBeGreaterThan(exact);
  expect(risk).toBeLessThan(exact + 2);
});

test('a small symbol is not repaired to the very limit, unless the errors are single modules', () => {
  const words = codeword(10);
  const withErrors = (count, change) => words.map((word, i) => (i >= 17 - count ? word ^ change : word));
  expect(tryRepair(withErrors(2, 0b111111), readingOf(10))).toMatchObject({
    words,
    errorsCorrected: 2,
    unusedCorrection: 1 - 4 / 7,
  });
  expect(tryRepair(withErrors(3, 0b111111), readingOf(10))).toBeNull();
  expect(tryRepair(withErrors(3, 0b000100), readingOf(10)).words).toEqual(words);
});

test('erasures repair what errors cannot', () => {
  const words = codeword(3);
  const damaged = words.map((word, i) => (i < 8 ? word ^ 0b101010 : word));
  expect(tryRepair(damaged, readingOf(3))).toBeNull();
  expect(tryRepair(damaged, readingOf(3), inOrder).words).toEqual(words);
});

test('a guessed word count is refused if the check words show it too large, or the ring cannot tell it from the next', () => {
  expect(tryRepair(codeword(5), readingOf(5, false))).not.toBeNull();
  expect(tryRepair(codeword(5), readingOf(8, false))).toBeNull();
  expect(
    tryRepair(
      codeword(5),
      readingOf(5, false, () => 2.5),
    ),
  ).toBeNull();
});

test('random words are never repaired, however few the check words', () => {
  const words = fc.array(fc.noBias(fc.integer({ min: 1, max: 62 })), { minLength: 17, maxLength: 17 });
  fc.assert(
    fc.property(
      words,
      fc.integer({ min: 1, max: 13 }),
      (list, dataWords) => tryRepair(Int32Array.from(list), readingOf(dataWords), inOrder) === null,
    ),
    { numRuns: 10000 },
  );
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  GenericGF,
  IllegalArgumentException,
  ReedSolomonDecoder,
  ReedSolomonEncoder,
  ReedSolomonException,
} from '../index.js';

const PRIMITIVES = [
  0x7, 0xb, 0x13, 0x25, 0x43, 0x89, 0x11d, 0x211, 0x409, 0x805, 0x1069, 0x201b, 0x4443, 0x8003, 0x1100b,
];
const FIELDS = PRIMITIVES.flatMap((primitive, i) => [0, 1, 3].map((base) => new GenericGF(primitive, 4 << i, base)));

/** A codeword, and its positions in a random order, each with a change that is not zero. */
const blocks = fc.constantFrom(...FIELDS).chain((field) =>
  fc
    .array(fc.tuple(fc.nat(field.getSize() - 1), fc.nat(), fc.integer({ min: 1, max: field.getSize() - 1 })), {
      minLength: 2,
      maxLength: Math.min(60, field.getSize() - 1),
      size: 'max',
    })
    .chain((cells) =>
      fc.integer({ min: 1, max: cells.length - 1 }).map((ecCount) => {
        const words = Int32Array.from(cells, ([word]) => word);
        new ReedSolomonEncoder(field).encode(words, ecCount);
        const changes = cells
          .map(([, order, change], index) => ({ order, change, index }))
          .sort((a, b) => a.order - b.order);
        return { field, words, ecCount, changes };
      }),
    ),
);

function isCodeword(field, words, ecCount) {
  const at = (x) => words.reduce((sum, word) => field.multiply(sum, x) ^ word, 0);
  return Array.from({ length: ecCount }, (_, i) => at(field.exp(field.getGeneratorBase() + i))).every(
    (value) => value === 0,
  );
}

function damage(words, changes) {
  const copy = words.slice();
  for (const { index, change } of changes) copy[index] ^= change;
  return copy;
}

test("encodes the QR Code standard's example, in a plain array", () => {
  const words = [
    0x10,
    0x20,
    0x0c,
    0x56,
    0x61,
    0x80,
    0xec,
    0x11,
    0xec,
    0x11,
    0xec,
    0x11,
    0xec,
    0x11,
    0xec,
    0x11,
    ...Array(10).fill(0),
  ];
  new ReedSolomonEncoder(GenericGF.QR_CODE_FIELD_256).encode(words, 10);
  expect(words.slice(16)).toEqual([0xa5, 0x24, 0xd4, 0xc1, 0xed, 0x36, 0xc7, 0x87, 0x2c, 0x55]);
});

test('repairs any mix of errors and erasures up to its capacity, in every field', () => {
  fc.assert(
    fc.property(blocks, fc.nat(), fc.nat(), ({ field, words, ecCount, changes }, a, b) => {
      expect(isCodeword(field, words, ecCount)).toBe(true);
      const erased = a % (ecCount + 1);
      // Some of the erased words are right after all.
      const wrong = changes.slice(b % (erased + 1), erased + ((ecCount - erased) >> 1));
      const received = damage(words, wrong);
      const erasures = changes.slice(0, erased).map(({ index }) => index);
      expect(new ReedSolomonDecoder(field).decodeWithECCount(received, ecCount, erasures)).toBe(wrong.length);
      expect(received).toEqual(words);
    }),
    { numRuns: 1000 },
  );
});

test('past its capacity, fails and changes nothing, or reaches another codeword within capacity', () => {
  let failures = 0;
  fc.assert(
    fc.property(blocks, fc.nat(), fc.nat(3), ({ field, words, ecCount, changes }, a, extra) => {
      const erased = a % (ecCount + 1);
      const damaged = damage(words, changes.slice(0, erased + ((ecCount - erased) >> 1) + 1 + extra));
      const erasures = changes.slice(0, erased).map(({ index }) => index);
      const received = damaged.slice();
      try {
        new ReedSolomonDecoder(field).decode(received, ecCount, erasures);
      } catch (error) {
        failures++;
        expect([error instanceof ReedSolomonException, received]).toEqual([true, damaged]);
        return;
      }
      expect(isCodeword(field, received, ecCount)).toBe(true);
      expect(
        2 * received.filter((word, i) => word !== damaged[i] && !erasures.includes(i)).length + erased,
      ).toBeLessThanOrEqual(ecCount);
    }),
    { numRuns: 1000 },
  );
  expect(failures).toBeGreaterThan(300);
});

test('refuses bad fields and blocks', () => {
  const encoder = new ReedSolomonEncoder(GenericGF.AZTEC_PARAM);
  const calls = [
    () => new GenericGF(0x11b, 256, 0),
    () => new GenericGF(0x13, 12, 0),
    () => encoder.encode([1, 2], 0),
    () => encoder.encode([1, 2], 2),
    () => encoder.encode([16, 0], 1),
    () => encoder.encode(Array(16).fill(0), 2),
    () => new ReedSolomonDecoder(GenericGF.AZTEC_PARAM).decode([1, 2, 3], 2, [3]),
  ];
  for (const call of calls) expect(call).toThrow(IllegalArgumentException);
});

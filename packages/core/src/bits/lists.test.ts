import { expect, test } from 'vitest';
import * as bits from './index.js';

const list = [true, false, true, true];
const byName = { ...bits };

test.each([
  'not',
  'reversed',
  'slice',
  'concat',
  'count',
  'any',
  'all',
  'indexOf',
  'lastIndexOf',
  'toInt',
  'toSignedInt',
  'toBitString',
  'serialize',
])('%s takes a list as it takes a BitArray, and names a wrong argument', (name) => {
  expect(byName[name](list)).toEqual(byName[name](bits.fromBits(list)));
  expect(() => byName[name]('1011')).toThrow(/^(?:bits|each part) must be a BitArray or a list/);
});

test('lists combine, fill a slice and parse', () => {
  const target = bits.zeros(4);
  bits.setSlice(target, 0, 4, list);
  expect(
    [bits.and(list, [true, true, false, true]), target, bits.parseBits(['1', ' ', '0']), bits.fromBits()].map(
      bits.toBitString,
    ),
  ).toEqual(['1001', '1011', '10', '']);
  expect(() => bits.insert(list, 0, true)).toThrow(/^bits must be a BitArray/);
});

test('floats of 32 bits', () => {
  const one = bits.fromFloat(1, 32);
  expect([bits.toInt(one), bits.toFloat(bits.fromFloat(0.1, 32))]).toEqual([0x3f800000n, Math.fround(0.1)]);
  expect([bits.flipWithinRange(one, 31, 0, 2), bits.flipWithinRange(one, 22, 0, 2), bits.toFloat(one)]).toEqual([
    false,
    true,
    1.5,
  ]);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FormatException, IllegalArgumentException } from '../index.js';
import * as bits from './index.js';

const model = fc.array(fc.boolean(), { maxLength: 140, size: 'max' });

function expectSame(array, list) {
  expect([[...array], array.equals(bits.fromBits(list))]).toEqual([list, true]);
}

test('combines as arrays do, and leaves its arguments alone', () => {
  fc.assert(
    fc.property(model, model, fc.integer({ min: -150, max: 150 }), fc.boolean(), (a, other, by, fill) => {
      const b = a.map((_, i) => other[i] ?? true);
      const [x, y] = [bits.fromBits(a), bits.fromBits(b)];
      expectSame(
        bits.and(x, y),
        a.map((bit, i) => bit && b[i]),
      );
      expectSame(
        bits.or(x, y),
        a.map((bit, i) => bit || b[i]),
      );
      expectSame(
        bits.not(x),
        a.map((bit) => !bit),
      );
      expectSame(bits.concat(x, bits.fromBits(other), x), [...a, ...other, ...a]);
      expectSame(bits.reversed(x), a.toReversed());
      expectSame(
        bits.shift(x, by, fill),
        a.map((_, i) => a[i - by] ?? fill),
      );
      expectSame(x, a);
    }),
  );
});

test('slices as arrays do', () => {
  fc.assert(
    fc.property(model, fc.nat(), fc.nat(), fc.constantFrom(1, 1, 2, 33), fc.boolean(), (list, a, b, step, value) => {
      const [start, end] = [a % (list.length + 1), b % (list.length + 1)].sort((x, y) => x - y);
      const inside = (i) => i >= start && i < end && (i - start) % step === 0;
      const array = bits.fromBits(list);
      const part = bits.slice(array, start, end, step);
      expectSame(
        part,
        list.filter((_, i) => inside(i)),
      );
      bits.setSlice(array, start, end, bits.not(part), step);
      expectSame(
        array,
        list.map((bit, i) => bit !== inside(i)),
      );
      bits.setSlice(array, start, end, value, step);
      expectSame(
        array,
        list.map((bit, i) => (inside(i) ? value : bit)),
      );
    }),
  );
});

test('works as a list', () => {
  fc.assert(
    fc.property(model, fc.nat(), fc.nat(), fc.boolean(), (start, a, b, bit) => {
      const list = [...start];
      const array = bits.fromBits(list);
      bits.insert(array, a % (list.length + 1), bit);
      list.splice(a % (list.length + 1), 0, bit);
      const at = b % list.length;
      expect([bits.indexOf(array, bit, at), bits.lastIndexOf(array, !bit, at), bits.lastIndexOf(array, bit)]).toEqual([
        list.indexOf(bit, at),
        list.lastIndexOf(!bit, at),
        list.lastIndexOf(bit),
      ]);
      expect(bits.replace(array, a % list.length, !bit)).toBe(list.splice(a % list.length, 1, !bit)[0]);
      expect(bits.remove(array, at)).toBe(list.splice(at, 1)[0]);
      expectSame(array, list);
      bits.truncate(array, at);
      list.length = at;
      expectSame(array, list);
      expect([bits.count(array, bit), bits.any(array), bits.all(array)]).toEqual([
        list.filter((x) => x === bit).length,
        list.includes(true),
        !list.includes(false),
      ]);
    }),
  );
});

test('holds numbers as a bigint does', () => {
  fc.assert(
    fc.property(model, (list) => {
      const value = list.reduceRight((sum, bit) => 2n * sum + BigInt(bit), 0n);
      expect(bits.toInt(bits.fromBits(list))).toBe(value);
      expectSame(bits.fromInt(value, list.length), list);
      if (list.length === 0) return;
      const signed = value - 2n ** BigInt(list.length - 1);
      expect(bits.toSignedInt(bits.fromBits(list))).toBe(signed);
      expectSame(bits.fromSignedInt(signed, list.length), list);
    }),
  );
  fc.assert(fc.property(fc.double(), (value) => Object.is(bits.toFloat(bits.fromFloat(value)), value)));
  expect(bits.toInt(bits.fromFloat(-2))).toBe(0xc000000000000000n);
});

test('flips a bit of a double only within the range', () => {
  const one = bits.fromFloat(1);
  expect([bits.flipWithinRange(one, 63, 0, 2), bits.toFloat(one)]).toEqual([false, 1]);
  expect([bits.flipWithinRange(one, 51, 0, 2), bits.toFloat(one)]).toEqual([true, 1.5]);
  expect([bits.flipWithinRange(one, 62, -Infinity, Infinity), bits.toFloat(one)]).toEqual([false, 1.5]);
});

test('reads and writes text', () => {
  expect(bits.toBitString(bits.parseBits('1010 1100'))).toBe('10101100');
  expect(bits.serialize(bits.parseBits('101'))).toBe('Size = 3, [1 0 1]');
  expect(bits.toBitString(bits.concat(bits.zeros(2), bits.ones(33)))).toBe(`00${'1'.repeat(33)}`);
  fc.assert(fc.property(model, (list) => expectSame(bits.deserialize(bits.serialize(bits.fromBits(list))), list)));
});

test('a mutated serialization gives its bits or a FormatException', () => {
  fc.assert(
    fc.property(
      model,
      fc.nat(),
      fc.nat(3),
      fc.string({ unit: fc.constantFrom(...'019 []=,Sx\n-'), maxLength: 3 }),
      (list, a, cut, added) => {
        const text = bits.serialize(bits.fromBits(list));
        const mutated = text.slice(0, a % text.length) + added + text.slice((a % text.length) + cut);
        let array;
        try {
          array = bits.deserialize(mutated);
        } catch (error) {
          return error instanceof FormatException;
        }
        return bits.toBitString(array) === mutated.split('[')[1].replace(/[^01]/g, '');
      },
    ),
    { numRuns: 2000 },
  );
});

test('checks its arguments', () => {
  const array = bits.zeros(8);
  const calls = [
    () => bits.fromInt(256, 8),
    () => bits.fromInt(-1, 8),
    () => bits.fromInt(0.5, 8),
    () => bits.fromSignedInt(128, 8),
    () => bits.fromSignedInt(-129, 8),
    () => bits.toFloat(array),
    () => bits.and(array, bits.zeros(9)),
    () => bits.slice(array, 0, 9),
    () => bits.slice(array, 0, 8, 0),
    () => bits.setSlice(array, 0, 4, array),
    () => bits.insert(array, 9, true),
    () => bits.remove(array, 8),
    () => bits.truncate(array, 9),
    () => bits.fromBits([2]),
  ];
  for (const call of calls) expect(call).toThrow(IllegalArgumentException);
});

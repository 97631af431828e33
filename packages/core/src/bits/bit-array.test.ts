import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BitArray, IllegalArgumentException } from '../index.js';

const model = fc.array(fc.boolean(), { maxLength: 140, size: 'max' });

function arrayOf(bits) {
  const array = new BitArray();
  for (const bit of bits) array.appendBit(bit);
  return array;
}

function expectSame(array, bits) {
  expect([...array]).toEqual(bits);
  // Equal words too: nothing may be left past the size.
  expect(array.equals(arrayOf(bits))).toBe(true);
  expect(array.hashCode()).toBe(arrayOf(bits).hashCode());
}

test("gives ZXing's observed values", () => {
  const bits = new BitArray();
  bits.appendBits(0x1e, 6);
  bits.appendBits(0x15, 5);
  expect([bits.toString(), [...bits.getBitArray()], bits.hashCode(), bits.getSizeInBytes()]).toEqual([
    ' .XXXX.X. X.X',
    [1374],
    1746,
    2,
  ]);
});

test('searches as a plain array does', () => {
  const runs = fc
    .array(fc.tuple(fc.boolean(), fc.nat(70)), { maxLength: 4 })
    .map((list) => list.flatMap(([bit, n]) => Array(n).fill(bit)));
  fc.assert(
    fc.property(runs, fc.nat(), fc.nat(), (bits, a, b) => {
      const array = arrayOf(bits);
      const [start, end] = [a % (bits.length + 1), b % (bits.length + 1)].sort((x, y) => x - y);
      const next = (bit) => (bits.includes(bit, start) ? bits.indexOf(bit, start) : bits.length);
      expect([array.getNextSet(start), array.getNextUnset(start)]).toEqual([next(true), next(false)]);
      for (const bit of [true, false])
        expect(array.isRange(start, end, bit)).toBe(!bits.slice(start, end).includes(!bit));
    }),
  );
});

test('changes as a plain array does', () => {
  fc.assert(
    fc.property(model, model, fc.integer(), fc.nat(32), fc.nat(), fc.nat(), (first, second, value, count, a, b) => {
      const array = arrayOf(first);
      array.appendBits(value, count);
      array.appendBitArray(arrayOf(second));
      array.appendBit(true);
      array.appendBitArray(array);
      let bits = [
        ...first,
        ...Array.from({ length: count }, (_, i) => ((value >> (count - 1 - i)) & 1) === 1),
        ...second,
        true,
      ];
      bits = [...bits, ...bits];
      expectSame(array, bits);

      const [start, end] = [a % bits.length, b % bits.length].sort((x, y) => x - y);
      const copy = array.clone();
      array.setRange(start, end);
      array.flip(end);
      array.setBulk(start, value);
      array.reverse();
      array.xor(copy);
      const changed = bits.map((bit, i) =>
        i >> 5 === start >> 5 ? ((value >> i) & 1) === 1 : i === end ? !bit : bit || (i >= start && i < end),
      );
      expectSame(
        array,
        changed.reverse().map((bit, i) => bit !== bits[i]),
      );
      array.clear();
      expectSame(
        array,
        bits.map(() => false),
      );
    }),
  );
});

test('packs bytes most significant bit first, from any offset', () => {
  fc.assert(
    fc.property(model, fc.nat(), (bits, a) => {
      const offset = a % (bits.length + 1);
      const bytes = new Uint8Array(1 + Math.ceil((bits.length - offset) / 8));
      arrayOf(bits).toBytes(offset, bytes, 1, bytes.length - 1);
      const groups =
        bits
          .slice(offset)
          .map(Number)
          .join('')
          .match(/.{1,8}/g) ?? [];
      expect([...bytes]).toEqual([0, ...groups.map((group) => Number.parseInt(group.padEnd(8, '0'), 2))]);
    }),
  );
});

test('refuses indices and ranges outside the array', () => {
  const bits = new BitArray(10);
  const calls = [
    () => bits.get(10),
    () => bits.set(-1),
    () => bits.flip(0.5),
    () => bits.isRange(5, 4, true),
    () => bits.setRange(0, 11),
    () => bits.appendBits(1, 33),
    () => bits.xor(new BitArray(9)),
    () => new BitArray(-1),
  ];
  for (const call of calls) expect(call).toThrow(IllegalArgumentException);
  expect(bits.getNextSet(99)).toBe(10);
});

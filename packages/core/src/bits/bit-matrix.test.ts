import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BitArray, BitMatrix, IllegalArgumentException } from '../index.js';

const grids = fc
  .tuple(fc.integer({ min: 1, max: 70 }), fc.integer({ min: 1, max: 40 }), fc.array(fc.nat(), { maxLength: 30 }))
  .map(([width, height, dots]) =>
    Array.from({ length: height }, (_, y) =>
      Array.from({ length: width }, (_, x) => dots.some((dot) => dot % (width * height) === y * width + x)),
    ),
  );

function expectSame(matrix, rows) {
  expect(matrix.toString('1', '0')).toBe(rows.map((row) => `${row.map(Number).join('')}\n`).join(''));
  expect(matrix.equals(BitMatrix.parse(rows))).toBe(true);
}

const turned = (rows) => rows[0].map((_, x) => rows.map((row) => row[row.length - 1 - x]));

test("gives ZXing's observed values", () => {
  const matrix = new BitMatrix(3, 2);
  matrix.set(0, 0);
  matrix.set(2, 1);
  expect([matrix.toString(), matrix.hashCode(), matrix.getRowSize()]).toEqual(['X     \n    X \n', 2862885, 1]);
  expect(BitMatrix.parse('X     \r\n    X \r\n', 'X ', '  ').equals(matrix)).toBe(true);
});

test('turns counterclockwise', () => {
  fc.assert(
    fc.property(grids, fc.integer({ min: -4, max: 5 }), (rows, quarters) => {
      const matrix = BitMatrix.parse(rows);
      matrix.rotate(90 * quarters);
      expectSame(matrix, Array.from({ length: (quarters + 4) % 4 }).reduce(turned, rows));
    }),
  );
});

test('changes as a plain grid does', () => {
  fc.assert(
    fc.property(grids, fc.nat(), fc.nat(), (rows, a, b) => {
      const [width, height] = [rows[0].length, rows.length];
      const [left, top] = [a % width, b % height];
      const right = left + (b % (width - left));
      const matrix = BitMatrix.parse(rows);
      const original = matrix.clone();
      matrix.flip();
      matrix.setRegion(left, top, right - left + 1, height - top);
      matrix.unset(left, top);
      matrix.flip(right, 0);
      matrix.xor(original);
      const expected = rows.map((row, y) => row.map((bit, x) => !bit || (x >= left && x <= right && y >= top)));
      expected[top][left] = false;
      expected[0][right] = !expected[0][right];
      expectSame(
        matrix,
        expected.map((row, y) => row.map((bit, x) => bit !== rows[y][x])),
      );

      const wide = new BitArray(width + 40);
      original.getRow(top, wide).setRange(width, width + 40);
      matrix.clear();
      matrix.setRow(0, wide);
      expectSame(
        matrix,
        rows.map((row, y) => (y === 0 ? rows[top] : row.map(() => false))),
      );
    }),
  );
});

test('finds its set bits', () => {
  fc.assert(
    fc.property(grids, (rows) => {
      const matrix = BitMatrix.parse(rows);
      const dots = rows.flatMap((row, y) => row.flatMap((bit, x) => (bit ? [[x, y]] : [])));
      const found = [matrix.getTopLeftOnBit(), matrix.getBottomRightOnBit(), matrix.getEnclosingRectangle()].map(
        (point) => point && [...point],
      );
      const xs = dots.map(([x]) => x);
      const box = () => [
        Math.min(...xs),
        dots[0][1],
        Math.max(...xs) - Math.min(...xs) + 1,
        dots.at(-1)[1] - dots[0][1] + 1,
      ];
      expect(found).toEqual(dots.length ? [dots[0], dots.at(-1), box()] : [null, null, null]);
    }),
  );
});

test('refuses what is outside it', () => {
  const matrix = new BitMatrix(4);
  const calls = [
    () => new BitMatrix(0),
    () => matrix.get(4, 0),
    () => matrix.setRegion(2, 2, 3, 1),
    () => matrix.rotate(45),
    () => matrix.xor(new BitMatrix(5)),
    () => BitMatrix.parse('X \nX X \n'),
    () => BitMatrix.parse('?'),
  ];
  for (const call of calls) expect(call).toThrow(IllegalArgumentException);
});

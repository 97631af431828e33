import { expect, test } from 'vitest';
import { phaseAt, powerAt, ROWS, SIDE, transform } from './fourier.js';

test('the fast transform gives the sums that define it, at every frequency that it computes', () => {
  const levels = Float32Array.from({ length: SIDE * SIDE }, (_, at) => Math.imul(at * at + 1, 0x9e3779b1) >>> 24);
  transform(levels);
  for (let row = 0; row < ROWS; row++) {
    for (let column = -SIDE / 2; column < SIDE / 2; column++) {
      const angleAt = (at) =>
        (-2 * Math.PI * (column * ((at % SIDE) - SIDE / 2) + row * (Math.floor(at / SIDE) - SIDE / 2))) / SIDE;
      const [re, im] = [Math.cos, Math.sin].map((wave) =>
        levels.reduce((sum, level, at) => sum + level * wave(angleAt(at)), 0),
      );
      // Pairs of real columns are transformed together, which doubles every amplitude.
      const amplitude = Math.sqrt(powerAt(column, row)) / 2;
      expect(amplitude * Math.cos(2 * Math.PI * phaseAt(column, row))).toBeCloseTo(re, 3);
      expect(amplitude * Math.sin(2 * Math.PI * phaseAt(column, row))).toBeCloseTo(im, 3);
    }
  }
});

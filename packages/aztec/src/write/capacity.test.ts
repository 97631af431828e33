import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { capacity } from './capacity.js';
import { encode } from './encode.js';

const LAYERS = [-1, -2, -3, -4, ...Array.from({ length: 32 }, (_, i) => i + 1)];
const repeated = (pattern, length) => pattern.repeat(length).slice(0, length);
const runs = fc.array(fc.tuple(fc.oneof(fc.constantFrom(0, 0xff), fc.nat(255)), fc.integer({ min: 1, max: 40 })), {
  minLength: 1,
});

describe.each(LAYERS)('layers %i', (layers) => {
  test.each([{}, { ec: 5 }, { ec: 60, ecBasis: 'symbol' }])('all that is promised fits, with %j', (correction) => {
    const options = { layers, ...correction };
    const { side, digits, capitals, bytes } = capacity(options);
    const patterns = [fc.stringMatching(/^[01689]{1,5}$/), fc.stringMatching(/^[ ABGNOPWXZ]{1,5}$/)];
    fc.assert(
      fc.property(runs, ...patterns, (pairs, number, word) => {
        const values = pairs.flatMap(([value, length]) => Array(length).fill(value));
        const binary = Uint8Array.from({ length: bytes }, (_, i) => values[i % values.length]);
        for (const data of [binary, repeated(number, digits), repeated(word, capitals)])
          if (data.length > 0) expect(encode(data, options).getSize()).toBe(side);
      }),
      { numRuns: 6, examples: [0, 0xff].map((value) => [[[value, 1]], '60', 'OA']) },
    );
  });

  test('hardly more bytes fit at worst', () => {
    const data = new Uint8Array(capacity({ layers }).bytes + 2);
    expect(() => encode(data, { layers })).toThrow(`any ${data.length - 2} bytes fit layers ${layers} at ec 33`);
  });
});

test('where no digit or capital needs stuffing, the counts are those of the standard', () => {
  expect(capacity({ layers: 32, ec: 23, ecBasis: 'symbol' })).toMatchObject({
    side: 151,
    digits: 3832,
    capitals: 3067,
  });
});

test.each([{}, { layers: 0 }, { layers: 33 }])('%j names no size', (options) => {
  expect(() => capacity(options)).toThrow(/^layers must be/);
});

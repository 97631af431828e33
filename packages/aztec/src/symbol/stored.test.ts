import { readFileSync } from 'node:fs';
import { FormatException } from '@aztec-code/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { AztecCode, decode, encode, encodeRune, toImageData, toSVG } from '../index.js';

/** Written by releases, and never to be changed. A new version of the format adds its own. */
const SAMPLES = JSON.parse(readFileSync('fixtures/stored-symbols.json', 'utf8'));

const throughJson = (symbol) => AztecCode.fromJSON(JSON.parse(JSON.stringify(symbol)));

test.each(SAMPLES)('a symbol that holds $text, stored as version $data.version, still opens', ({ text, data }) => {
  expect(decode(toImageData(AztecCode.fromJSON(data))).text).toBe(text);
  expect(AztecCode.fromJSON(data).toJSON()).toEqual(data);
});

test('every size comes back the same, as it was written and as it was read', () => {
  for (let layers = -4; layers <= 32; layers++) {
    const symbol =
      layers === 0 ? encodeRune(200) : encode('Seat 1', { layers, readerInit: layers === -1 || layers === 9 });
    expect(throughJson(symbol)).toEqual(symbol);
    expect(throughJson(decode(toImageData(symbol, { scale: 3 })).symbol)).toEqual(symbol);
  }
});

test('any changed module is noticed', () => {
  const symbols = [encodeRune(7), encode('a'), encode('x'.repeat(200))];
  fc.assert(
    fc.property(fc.constantFrom(...symbols), fc.nat(), fc.nat(), (symbol, x, y) => {
      const data = symbol.toJSON();
      const row = [...data.modules[y % symbol.getSize()]];
      row[x % row.length] ^= 1;
      data.modules[y % row.length] = row.join('');
      expect(() => AztecCode.fromJSON(data)).toThrow(FormatException);
    }),
  );
});

test.each([
  [null, /not an object/],
  ['{}', /not an object/],
  [{ version: 2 }, /version is 2/],
  [{ layers: 9 }, /no size/],
  [{ codeWords: 99 }, /cannot have 99/],
  [{ codeWords: 3 }, /changed/],
  [{ modules: ['01'] }, /15 rows of 15/],
])('%j is refused', (change, message) => {
  const data = typeof change === 'object' && change ? { ...encode('a').toJSON(), ...change } : change;
  expect(() => AztecCode.fromJSON(data)).toThrow(FormatException);
  expect(() => AztecCode.fromJSON(data)).toThrow(message);
});

test('a renderer that is given stored data says how to open it', () => {
  expect(() => toSVG(encode('a').toJSON())).toThrow(/AztecCode.fromJSON/);
});

test("an SVG's label stays text", () => {
  expect(toSVG(encode('a'), { label: '"><b>Zoë\0 🚆' })).toContain(
    ' role="img" aria-label="&#34;&#62;&#60;b&#62;Zo&#235;  &#128646;">',
  );
  expect(toSVG(encode('a'))).not.toContain('role=');
});

import { Exception, IllegalArgumentException, WriterException } from '@aztec-code/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decode, encode, encodeRune, encodeSequence, joinSequence, toImageData } from '../index.js';
import { shortestBitStream } from './bit-stream.js';

const read = (symbol, options) => decode(toImageData(symbol, { scale: 2 }), options);
const bitsOf = (data) => shortestBitStream(Buffer.from(data, 'latin1'), false).length;
const pieces = [
  'A',
  'HELLO',
  'z',
  'abc',
  '7',
  '2026',
  ' ',
  '. ',
  ', ',
  ': ',
  '\r\n',
  '\r',
  '\n',
  '\0',
  '\x1d',
  '@',
  '~',
  '!',
  '#$',
  '\xff',
  '\x80\x81\x82',
  '\xaa'.repeat(30),
];

test('mixed text and bytes come back exactly', () => {
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 40, size: 'max' }),
      fc.integer({ min: 5, max: 95 }),
      (list, ec) => {
        const bytes = new Uint8Array(Buffer.from(list.join(''), 'latin1'));
        expect(read(encode(bytes, { ec })).bytes).toEqual(bytes);
      },
    ),
    { numRuns: 400 },
  );
});

test('any well-formed string comes back as the same text', () => {
  const examples = ['Ã©', '\x80', '\0', '🚆', '\ufeffa', 'Zürich', 'ï»¿x', '\x1dA'].flatMap((text) => [
    [text, true],
    [text, false],
  ]);
  const strings = fc.oneof(
    fc.string({ unit: 'binary', minLength: 1 }),
    fc.string({ unit: fc.constantFrom(...'aÃÂ©\x80â€'), minLength: 1, maxLength: 4 }),
  );
  fc.assert(
    fc.property(strings, (text) => read(encode(text)).text === text),
    { examples, numRuns: 400 },
  );
});

test('writes an ECI only where it is needed or asked for', () => {
  const ecis = (...args) => read(encode(...args)).ecis.map(({ eci }) => eci);
  expect([
    ecis('Zürich'),
    ecis('Ã©'),
    ecis('世'),
    ecis('世', { eci: false }),
    ecis('a', { charset: 'latin1' }),
    ecis(Uint8Array.of(0xa3), { charset: 'latin2' }),
  ]).toEqual([[], [3], [26], [], [3], [4]]);
  expect(read(encode('Łódź', { charset: 'latin2', eci: false }), { charset: 'latin2' }).text).toBe('Łódź');
});

test.each([
  [31, 10],
  [32, 20],
  [62, 20],
  [63, 21],
  [2078, 21],
  [2079, 31],
  [2200, 42],
])('a run of %i bytes takes %i bits of headers, and reads back', (length, headers) => {
  const bytes = new Uint8Array(length).fill(0xaa);
  expect(bitsOf(bytes)).toBe(8 * length + headers);
  expect(read(encode(bytes, { ec: 5 })).bytes).toEqual(bytes);
});

test.each([0x00, 0xff])('long runs of %i survive stuffing in every word size', (byte) => {
  for (const length of [5, 100, 600, 1500])
    expect(read(encode(new Uint8Array(length).fill(byte))).bytes).toEqual(new Uint8Array(length).fill(byte));
});

test.each([
  ['text', 25],
  ['Code 2D!', 56],
  ['Ticket#12345', 69],
  ['\r\n', 10],
])('%j takes %i bits', (text, bits) => {
  expect(bitsOf(text)).toBe(bits);
});

test.each([12, 27])('the reference grid reaches the edge at %i layers', (layers) => {
  const matrix = encode('x', { layers }).getMatrix();
  for (let i = 0; i < matrix.getWidth(); i++)
    expect([matrix.get(1, i), matrix.get(i, matrix.getWidth() - 2)]).toEqual([i % 2 === 1, i % 2 === 1]);
});

test("ISO's basis gives at least its share of all words, plus three", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 500 }), fc.integer({ min: 5, max: 75 }), (length, ec) => {
      const symbol = encode('A'.repeat(length), { ec, ecBasis: 'symbol' });
      return symbol.getCheckWords() >= ((symbol.getCheckWords() + symbol.getCodeWords()) * ec) / 100 + 3;
    }),
  );
});

test('reader initialisation keeps to the sizes that allow it', () => {
  const found = [2, 30].map((length) => read(encode('A'.repeat(length), { readerInit: true })));
  expect(found.map(({ readerInit, compact, layers }) => [readerInit, compact, layers])).toEqual([
    [true, true, 1],
    [true, false, 2],
  ]);
  expect(read(encode('A'.repeat(2600))).readerInit).toBe(false);
});

test('a sequence joins from any order, with any text', () => {
  fc.assert(
    fc.property(
      fc.string({ unit: 'binary', minLength: 6 }),
      fc.integer({ min: 2, max: 6 }),
      fc.constantFrom(undefined, 'T1'),
      (text, count, id) => {
        const parts = encodeSequence(text, { count, id }).map((symbol) => read(symbol));
        expect(parts.map((part) => part.structuredAppend)).toEqual(parts.map((_, i) => ({ index: i + 1, count, id })));
        expect(joinSequence([...parts.reverse(), parts[0]]).text).toBe(text);
      },
    ),
    { examples: [['Ã©abcé', 3, undefined]], numRuns: 40 },
  );
  const split = encodeSequence(Buffer.from('世'), { count: 3, charset: 'utf8' }).map((symbol) => read(symbol));
  expect(joinSequence(split).text).toBe('世');
  expect(() => joinSequence([split[1]])).toThrow('missing parts 1, 3');
  expect(() => joinSequence([split[0], read(encodeSequence('abc', { count: 3, id: 'B' })[1])])).toThrow(
    /different sequences/,
  );
  expect(() => joinSequence([read(encode('a'))])).toThrow(/not part of a sequence/);
});

test.each([
  ['(01)09506000134352(17)261231(10)A(1)(21)9', '01095060001343521726123110A(1)\x1d219'],
  ['[10]AB[3103]000123[99]x', '10AB\x1d310300012399x'],
  ['\x1d0109506000134352\x1d10AB\x1d', '010950600013435210AB'],
])('GS1 %j is written as %j', (input, text) => {
  expect(read(encode(input, { gs1: true }))).toMatchObject({ text, symbologyIdentifier: ']z1' });
});

test.each([
  ['(01)09506000134353', /\(01\) must have the check digit 2/],
  ['00123456789012345670', /\(00\) must have the check digit 5/],
  ['(17)2612', /takes 6 digits/],
  ['(10)', /1 to 90/],
  ['(10)é', /ASCII/],
  ['(100)A', /application identifier/],
  ['hello', /application identifier/],
])('GS1 %j is refused', (input, message) => {
  expect(() => encode(input, { gs1: true })).toThrow(message);
});

test('mutated GS1 data gives a symbol or a typed error', () => {
  const sources = fc.constantFrom('(01)09506000134352(17)261231(10)A1(21)9', '01095060001343521726123110A1\x1d219');
  fc.assert(
    fc.property(
      sources,
      fc.nat(40),
      fc.nat(40),
      fc.string({ unit: fc.constantFrom(...'()[]019\x1dé'), maxLength: 4 }),
      (text, at, cut, added) => {
        try {
          return encode(text.slice(0, at) + added + text.slice(at + cut), { gs1: true }).getLayers() > 0;
        } catch (error) {
          return error instanceof Exception;
        }
      },
    ),
    { numRuns: 3000 },
  );
});

test.each([
  [{ ec: 4 }, 'ec must be a whole number from 5 to 95, not 4'],
  [{ ec: 'L' }, /^ec must be .* not "L"/],
  [{ ec: Number.NaN }, /^ec must/],
  [{ layers: -5 }, 'layers must be a whole number from -4 to 32'],
  [{ layers: 33 }, /^layers must/],
  [{ ecBasis: 'x' }, 'ecBasis must be "data" or "symbol"'],
  [{ charset: 7 }, /^charset must/],
  [{ eci: 'no' }, 'eci must be true or false'],
  [{ gs1: 1 }, /^gs1 must/],
  [{ readerInit: true, layers: -2 }, /^layers must be from -1 to 22/],
  [{ structuredAppend: { index: 3, count: 2 } }, /^structuredAppend.index must be a whole number from 1 to 2/],
  [{ structuredAppend: { index: 1, count: 27 } }, /^structuredAppend.count/],
  [{ structuredAppend: { index: 1, count: 2, id: 'a b' } }, /^structuredAppend.id/],
  [null, /^options must/],
])('the options %j are refused', (options, message) => {
  expect(() => encode('a', options)).toThrow(message);
  expect(() => encode('a', options)).toThrow(IllegalArgumentException);
});

test('says what is wrong with the data', () => {
  expect(() => encode('')).toThrow(new WriterException('the data is empty'));
  expect(() => encode(new Uint8Array(0), { charset: 'utf8' })).toThrow(/empty/);
  expect(() => encode(42)).toThrow(/data must be a string or a Uint8Array/);
  expect(() => encode('a\udc00')).toThrow(/lone surrogate/);
  expect(() => encode(new Uint8Array(1 << 20))).toThrow(/too long/);
  expect(() => encodeRune(256)).toThrow(/0 to 255/);
  expect(() => encodeSequence('ab', { count: 3 })).toThrow(/too few/);
});

test('what an error says would fit does fit, and one more does not', () => {
  const data = 'A'.repeat(15);
  expect(() => encode(data, { layers: -1 })).toThrow('it would fit with layers -2, or at ec 18');
  expect(encode(data, { layers: -1, ec: 18 }).getSize()).toBe(15);
  expect(() => encode(data, { layers: -1, ec: 19 })).toThrow(WriterException);
});

test('a string under U+0100 keeps its bytes, with or without an ECI', () => {
  for (const eci of [true, false, 899])
    expect([...read(encode('M\xc3\xbcller', { eci })).bytes]).toEqual([...Buffer.from('M\xc3\xbcller', 'latin1')]);
});

test.each([0, 9, 26, 899, 12345, 999999])('writes ECI %i before any data', (eci) => {
  for (const text of ['12345678', 'abc', '!!!!!!'])
    expect(read(encode(text, { eci }))).toMatchObject({
      ecis: [{ eci, start: 0 }],
      bytes: new Uint8Array(Buffer.from(text)),
    });
});

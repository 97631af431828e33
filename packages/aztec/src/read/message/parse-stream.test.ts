import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseStream, unstuff } from './parse-stream.js';
import { toText } from './text.js';

function parse(spelled) {
  const bits = spelled.replaceAll(' ', '');
  const content = parseStream({
    bytes: Uint8Array.from(bits.match(/.{1,8}/g), (byte) => Number.parseInt(byte.padEnd(8, '0'), 2)),
    length: bits.length,
  });
  return content && { ...content, text: toText(content.bytes, content.ecis) };
}

const [A, B, SPACE, FNC1] = ['00010', '00011', '00001', '00000 00000 000'];
const binary = (...bytes) =>
  `11111 ${bytes.length.toString(2).padStart(5, '0')} ${bytes.map((byte) => byte.toString(2).padStart(8, '0')).join(' ')}`;
const eci = (number) =>
  `00000 00000 ${String(number).length.toString(2).padStart(3, '0')} ${[...String(number)].map((digit) => (Number(digit) + 2).toString(2).padStart(4, '0')).join(' ')}`;

test('Digit, U/S, B/S ends in Upper', () => {
  expect(parse(`11110 0011 1111 ${binary(0x68)} ${A}`).text).toBe('1hA');
});

test.each([1, 5, 9, 10, 11])('%i ones of padding add nothing', (count) => {
  expect([parse(`${A} ${'1'.repeat(count)}`).text, parse(`11110 0011 ${'1'.repeat(count)}`).text]).toEqual(['A', '1']);
});

test.each([
  [`${FNC1} ${A} ${FNC1} ${B}`, 'A\x1dB', ']z1'],
  [`${A} ${FNC1} ${B}`, 'AB', ']z2'],
  [`11110 0011 0100 0000 00000 000 0101`, '123', ']z2'],
  [`${A} ${B} ${FNC1} ${B}`, 'AB\x1dB', ']z0'],
  [`${binary(0x1d)} ${A}`, '\x1dA', ']z0'],
  [`11101 11101 ${A} ${B} ${FNC1} ${A}`, 'A', ']z7'],
  [`11101 11101 ${SPACE} ${A}`, ' A', ']z0'],
])('%s is %j, %s', (bits, text, symbologyIdentifier) => {
  expect(parse(bits)).toMatchObject({ text, symbologyIdentifier });
});

test('follows several ECIs, past a sequence header, and keeps the bytes of an unknown one', () => {
  const content = parse(
    `11101 11101 ${SPACE} ${B} ${SPACE} ${A} ${B} ${binary(0xe9)} ${eci(7)} ${binary(0xba)} ${eci(899)} ${binary(0xba)}`,
  );
  expect(content).toMatchObject({
    text: 'éКº',
    structuredAppend: { index: 1, count: 2, id: 'B' },
    ecis: [
      { eci: 7, start: 1 },
      { eci: 899, start: 2 },
    ],
  });
});

test('refuses FLG(7), a bad ECI digit, a cut-off binary run and an impossible word', () => {
  expect([
    parse(`00000 00000 111 ${'0010'.repeat(7)}`),
    parse('00000 00000 001 1111'),
    parse('11111 00011 01000001'),
    unstuff([5, 63], 2, 6),
  ]).toEqual([null, null, null, null]);
});

test('any bits give null, or content with its ECIs in order', () => {
  const tokens = fc.array(
    fc.oneof(
      fc.constantFrom(FNC1, eci(26), eci(20), '11101 11101', binary(200, 0), SPACE, A),
      fc.nat(31).map((code) => code.toString(2)),
    ),
    { minLength: 1, maxLength: 30 },
  );
  fc.assert(
    fc.property(tokens, (list) => {
      const content = parse(list.join(''));
      return (
        content === null ||
        content.ecis.every(
          ({ start }, i) => start >= (content.ecis[i - 1]?.start ?? 0) && start <= content.bytes.length,
        )
      );
    }),
    { numRuns: 5000 },
  );
});

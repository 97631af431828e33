import { isUtf8 as nodeIsUtf8 } from 'node:buffer';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { charsetForEci, charsetForName, decodeText, encodeText, isUtf8 } from '../index.js';

test.each(
  Object.entries({
    UTF8: 26,
    'utf-8': 26,
    latin1: 3,
    ISO8859_1: 3,
    latin9: 17,
    Cp1252: 23,
    SJIS: 20,
    'shift-jis': 20,
    cp437: 2,
    ascii: 27,
    UnicodeBig: 25,
    EUC_KR: 30,
  }),
)('%s is ECI %i', (name, eci) => {
  expect(charsetForName(name).eci).toBe(eci);
});

test.each(['', 'klingon', 'constructor', 'latin11', 26])('%j is no character set', (name) => {
  expect(() => charsetForName(name)).toThrow(/charset must be/);
});

test.each([2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 15, 16, 17, 18, 21, 22, 23, 24, 27])(
  'ECI %i agrees with iconv-lite on every byte',
  (eci) => {
    const charset = charsetForEci(eci);
    for (let byte = 0; byte < 256; byte++) {
      const expected = iconv.decode(Buffer.of(byte), charset.name);
      if (expected === '\ufffd') continue;
      expect([decodeText(Uint8Array.of(byte), charset), ...encodeText(expected, charset)]).toEqual([expected, byte]);
    }
  },
);

test.each([
  ['Shift_JIS', '東京駅 ｶﾅ ①\\~\x7f\x1a'],
  ['Big5', '臺北車站，十'],
  ['GB2312', '北京南站'],
  ['GBK', '鎔基'],
  ['GB18030', '北ß€🚆'],
  ['EUC-KR', '서울역 €'],
  ['UTF-16LE', 'A世🚆'],
  ['UTF-32BE', 'A世🚆'],
])('%s agrees with iconv-lite', (name, text) => {
  const bytes = new Uint8Array(iconv.encode(text, name));
  expect([encodeText(text, charsetForName(name)), decodeText(bytes, charsetForName(name))]).toEqual([bytes, text]);
});

test('names a character that it cannot write, and its place', () => {
  expect(() => encodeText('ab€', charsetForName('latin1'))).toThrow('"€" (U+20AC) at index 2 is not in ISO-8859-1');
  for (const name of ['GB2312', 'GBK']) expect(() => encodeText('€', charsetForName(name))).toThrow(/is not in/);
  expect(() => encodeText('a\ud83d', charsetForName('utf8'))).toThrow(/U\+D83D\) at index 1 is a lone surrogate/);
});

test('keeps the ASCII after a broken character', () => {
  expect(decodeText(Uint8Array.of(0x41, 0x93, 0x20, 0x42, 0x93), charsetForName('sjis'))).toBe('A\ufffd B\ufffd');
});

test('tells UTF-8 as Node does', () => {
  const bytes = fc.array(
    fc.constantFrom(0x41, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xe0, 0xe1, 0xed, 0xf0, 0xf4, 0xf5),
    { maxLength: 4 },
  );
  fc.assert(
    fc.property(bytes, (list) => isUtf8(Uint8Array.from(list)) === nodeIsUtf8(Uint8Array.from(list))),
    { numRuns: 20000 },
  );
});

import { describeValue } from '../check.js';
import { WriterException } from '../errors.js';
import type { Charset } from './charsets.js';
import { codeTableFor, GB_OTHER_PLANES_INDEX, gbCodeAt, pushCode } from './code-tables.js';
import { encodeUtf8, SURROGATES } from './latin1-utf8.js';

function refuse(text: string, index: number, reason: string): WriterException {
  const point = text.codePointAt(index) as number;
  const name = `${describeValue(String.fromCodePoint(point))} (U+${point.toString(16).toUpperCase().padStart(4, '0')})`;
  return new WriterException(`the character ${name} at index ${index} ${reason}`);
}

/** `text` as bytes. A lone surrogate, or a character that the set lacks, is a `WriterException` that names it. */
export function encodeText(text: string, { name }: Charset): Uint8Array {
  const lone = text.replace(SURROGATES, (found) => (found.length === 2 ? '  ' : found)).search(SURROGATES);
  if (lone >= 0) throw refuse(text, lone, 'is a lone surrogate, which no character set can hold');
  if (name === 'UTF-8') return encodeUtf8(text);

  const bytes: number[] = [];
  if (name.startsWith('UTF')) {
    const wide = name.includes('32');
    for (const unit of wide ? text : text.split('')) {
      const value = unit.codePointAt(0) as number;
      const bigEndian = [0, value >> 16, (value >> 8) & 0xff, value & 0xff].slice(wide ? 0 : 2);
      bytes.push(...(name.endsWith('LE') ? bigEndian.reverse() : bigEndian));
    }
  } else {
    const { codes } = codeTableFor(name);
    for (const character of text) {
      const point = character.codePointAt(0) as number;
      const code =
        name === 'GB18030' && point > 0xffff ? gbCodeAt(GB_OTHER_PLANES_INDEX + point - 0x10000) : codes.get(character);
      if (code === undefined) throw refuse(text, text.indexOf(character), `is not in ${name}`);
      pushCode(bytes, code);
    }
  }
  return Uint8Array.from(bytes);
}

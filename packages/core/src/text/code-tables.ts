import { UnsupportedOperationException } from '../errors.js';

/**
 * A legacy character set in both directions. A code is a character's bytes, read as one big-endian number.
 *
 * The tables would outweigh the library, so most are taken, on first use, from the runtime's `TextDecoder`.
 * Runtimes disagree on vendor extensions, controls and broken input, so it is asked only about whole codes
 * in the ranges where they agree.
 */
export interface CodeTable {
  characters: Map<number, string>;
  codes: Map<string, number>;
}

/** The bytes from 0x80 on, for what `TextDecoder` lacks or gets wrong. Later bytes are as in Latin-1. */
const SPELLED_OUT: Record<string, string> = {
  'ISO-8859-1': '',
  IBM437:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
    '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0',
  'windows-1252': '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ',
};
/** ISO-8859-16 from 0xA0 on, with a dot for what is as in Latin-1. */
const LATIN_10 = '.ĄąŁ€„Š.š.Ș.Ź.źŻ..ČłŽ”..žčș.ŒœŸż...Ă.Ć..........ĐŃ...Ő.ŚŰ....ĘȚ....ă.ć..........đń...ő.śű....ęț';

/** Ranges of two-byte codes, as first and last code. Where two codes mean one character, the earlier is written. */
const DOUBLE_BYTE: Record<string, number[]> = {
  Shift_JIS: [0x8140, 0x9ffc, 0xe040, 0xeafc, 0xfa40, 0xfcfc, 0xed40, 0xeefc],
  Big5: [0xa440, 0xc5fe, 0xc640, 0xc67e, 0xc940, 0xf8fe, 0xa140, 0xa2fe, 0xa340, 0xa3bf, 0xf940, 0xf9dc],
  GB2312: [
    0xa1a1, 0xa1fe, 0xa2b1, 0xa2e2, 0xa2e5, 0xa2fe, 0xa3a1, 0xa5fe, 0xa6a1, 0xa6d8, 0xa7a1, 0xa7fe, 0xa8a1, 0xa8ba,
    0xa8c5, 0xa8fe, 0xa9a1, 0xf7fe,
  ],
  'EUC-KR': [0xa1a1, 0xfdfe],
  GBK: [0x8140, 0xa1fe, 0xa240, 0xa2e2, 0xa2e5, 0xa2fe, 0xa340, 0xfdfe, 0xfe40, 0xfe4f],
  GB18030: [0x8140, 0xfefe],
};

/** GB18030 numbers its four-byte codes in order: these many for the first plane, and the other planes from here. */
const GB_FIRST_PLANE_CODES = 39420;
export const GB_OTHER_PLANES_INDEX = 189000;

export function gbCodeAt(index: number): number {
  const high = (0x81 + Math.floor(index / 12600)) * 256 + 0x30 + (Math.floor(index / 1260) % 10);
  return high * 65536 + (0x81 + (Math.floor(index / 10) % 126)) * 256 + 0x30 + (index % 10);
}

export function pushCode(bytes: number[], code: number): void {
  if (code > 0xffff) bytes.push(code >>> 24, (code >>> 16) & 0xff);
  if (code > 0xff) bytes.push((code >>> 8) & 0xff);
  bytes.push(code & 0xff);
}

function span(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}

function askRuntime(label: string, codes: number[]): string[] {
  const bytes: number[] = [];
  for (const code of codes) {
    pushCode(bytes, code);
    bytes.push(10);
  }
  try {
    return new TextDecoder(label).decode(Uint8Array.from(bytes)).split('\n');
  } catch {
    throw new UnsupportedOperationException(`this runtime lacks the character set ${label}`);
  }
}

function doubleByteCodes(name: string): number[] {
  const ranges = DOUBLE_BYTE[name];
  const codes = name === 'Shift_JIS' ? span(0xa1, 0xdf) : [];
  for (let i = 0; i < ranges.length; i += 2) {
    for (const lead of span(ranges[i] >> 8, ranges[i + 1] >> 8)) {
      for (const trail of span(ranges[i] & 0xff, ranges[i + 1] & 0xff)) codes.push(lead * 256 + trail);
    }
  }
  return name === 'GB18030' ? codes.concat(span(0, GB_FIRST_PLANE_CODES - 1).map(gbCodeAt)) : codes;
}

function buildTable(name: string): CodeTable {
  const table: CodeTable = { characters: new Map(), codes: new Map() };
  const add = (codes: number[], characters: ArrayLike<string>): void => {
    codes.forEach((code, i) => {
      const character = (characters[i] ?? '.') === '.' ? String.fromCharCode(code) : characters[i];
      // Unassigned codes come back as U+FFFD or, from some runtimes, as private-use characters.
      if (character.length !== 1 || /[\ue000-\uf8ff\ufffd]/.test(character)) return;
      table.characters.set(code, character);
      if (!table.codes.has(character)) table.codes.set(character, code);
    });
  };
  add(span(0, 0x7f), '');
  if (name in SPELLED_OUT) add(span(0x80, 0xff), SPELLED_OUT[name]);
  else if (name in DOUBLE_BYTE) {
    const codes = doubleByteCodes(name);
    // GB2312 and GBK are parts of GB18030, on which runtimes agree. Only some know these two of EUC-KR.
    add(codes, askRuntime(name.startsWith('GB') ? 'GB18030' : name, codes));
    if (name === 'EUC-KR') add([0xa2e6, 0xa2e7], '€®');
  } else if (name.startsWith('windows')) add(span(0x80, 0xff), askRuntime(name, span(0x80, 0xff)));
  else if (name.startsWith('ISO')) {
    // `TextDecoder` takes parts 9 and 11 for Windows pages, which differ only in these controls.
    add(span(0x80, 0x9f), '');
    add(span(0xa0, 0xff), name === 'ISO-8859-16' ? LATIN_10 : askRuntime(name, span(0xa0, 0xff)));
  }
  return table;
}

const tables = /* @__PURE__ */ new Map<string, CodeTable>();

/** The table of a set that is not a Unicode encoding. */
export function codeTableFor(name: string): CodeTable {
  const table = tables.get(name) ?? buildTable(name);
  tables.set(name, table);
  return table;
}

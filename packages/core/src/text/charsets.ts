import { badArgument } from '../check.js';

/** A character set, with its ECI number (AIM ITS/04-023) and its IANA name. */
export interface Charset {
  /** The number by which a symbol names this set. */
  readonly eci: number;
  /** The set's usual name, such as `'UTF-8'`. */
  readonly name: string;
}

/** Names by ECI number. 0 and 1 are older numbers of 2 and 3, and 14 and 19 are unassigned. */
const NAMES = [
  'IBM437',
  'ISO-8859-1',
  'IBM437',
  'ISO-8859-1',
  'ISO-8859-2',
  'ISO-8859-3',
  'ISO-8859-4',
  'ISO-8859-5',
  'ISO-8859-6',
  'ISO-8859-7',
  'ISO-8859-8',
  'ISO-8859-9',
  'ISO-8859-10',
  'ISO-8859-11',
  '',
  'ISO-8859-13',
  'ISO-8859-14',
  'ISO-8859-15',
  'ISO-8859-16',
  '',
  'Shift_JIS',
  'windows-1250',
  'windows-1251',
  'windows-1252',
  'windows-1256',
  'UTF-16BE',
  'UTF-8',
  'US-ASCII',
  'Big5',
  'GB2312',
  'EUC-KR',
  'GBK',
  'GB18030',
  'UTF-16LE',
  'UTF-32BE',
  'UTF-32LE',
];

/** The ISO 8859 part of Latin-1 to Latin-10. */
const LATIN_PARTS = [1, 2, 3, 4, 9, 10, 13, 14, 15, 16];

const ALIASES: Record<string, string> = {
  ascii: 'usascii',
  sjis: 'shiftjis',
  tis620: 'iso885911',
  euccn: 'gb2312',
  utf16: 'utf16be',
  utf32: 'utf32be',
  unicodebig: 'utf16be',
  unicodebigunmarked: 'utf16be',
  unicodelittleunmarked: 'utf16le',
};

/** ECI 170 is the invariant part of ISO 646, a subset of ASCII. */
const ISO_646_ECI = 170;
const ASCII_ECI = 27;

let charsets: Charset[] | undefined;

function allCharsets(): Charset[] {
  charsets ??= NAMES.map((name, eci) => ({ eci, name }));
  return charsets;
}

function simplify(name: string): string {
  const plain = name
    .toLowerCase()
    .replace(/[-_ ]/g, '')
    .replace(/^(?:cp|win)(?=125)/, 'windows')
    .replace(/^(?:cp)?437$/, 'ibm437')
    .replace(/^(?:latin|l)(\d+)$/, (_, number) => `iso8859${LATIN_PARTS[number - 1]}`);
  return typeof ALIASES[plain] === 'string' ? ALIASES[plain] : plain;
}

/** The set of a name as people type it: `UTF8`, `utf-8`, `latin1`, `Cp1252`, `SJIS`. An unknown name throws. */
export function charsetForName(name: string): Charset {
  const wanted = typeof name === 'string' && simplify(name);
  const charset =
    wanted &&
    allCharsets()
      .filter((known) => simplify(known.name) === wanted)
      .pop();
  if (charset) return charset;
  throw badArgument('charset', 'an ECI character set, such as UTF-8, ISO-8859-2, windows-1252 or Shift_JIS', name);
}

/** The set of an ECI number, or undefined if the number names none. */
export function charsetForEci(eci: number): Charset | undefined {
  const charset = allCharsets()[eci === ISO_646_ECI ? ASCII_ECI : eci];
  return charset?.name ? charset : undefined;
}

import { need } from '../errors.js';

/**
 * Weighs which legacy encoding a text is in. chardet knows languages by their common letter triples, which a short list
 * of names and codes has too few of. So each reading is also judged by whether its characters could stand where they do.
 */

export const WESTERN = 'windows-1252';
/** Encodings that chardet does not know, or names too seldom for a short text. In a tie, the earlier is the likelier. */
const OTHERS = [
  'macintosh',
  'cp850',
  'shift_jis',
  'gbk',
  'big5',
  'euc-kr',
  'windows-1251',
  'windows-1250',
  'windows-1254',
  'utf-16le',
  'utf-16be',
];

const LETTER = '\\p{L}';
const ACCENTED = '[\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u024f]';
const SYMBOL = '[^\\0-\\x7f\\p{L}\\p{M}\\u3000-\\u303f\\uff01-\\uff20]';

/** What text hardly ever has, in any encoding that is the right one. */
const ODD = new RegExp(
  [
    // Unassigned bytes, and frames or signs that nobody types.
    '[\\ufffd\\x80-\\x9f\\p{Co}\\p{Cn}\\u2500-\\u25ff\\uff61-\\uff9f¤¦¨¬¯¸ˆ˜ƒ]',
    // A sign inside a word, or a rare one next to a letter, or signs in a row.
    `(?<=${LETTER})(?![’´·–—×°²\\xa0\\xad])${SYMBOL}(?=${LETTER})`,
    `(?<=\\p{Ll})[–—](?=\\p{Ll})|(?<=${LETTER})[‚„†‡‰¢£¥¹¶±§¼½¾¿¡÷]|[†‡‰¢¹³¶±¼¾÷™®](?=${LETTER})|(?<=${LETTER}{2})³`,
    `(?![\\xa0…“”‘’«»„€–—])${SYMBOL}(?![\\xa0…“”‘’«»€–—])(?=${SYMBOL})`,
    // A capital inside a word, or more accents together than words have.
    `(?<=\\p{Ll})(?=\\p{Lu})${ACCENTED}|(?<=\\p{Lu})(?=\\p{Lu})${ACCENTED}(?=\\p{Ll})`,
    `${ACCENTED}{4}|(?<!${LETTER})${ACCENTED}{2,}(?![a-zA-Z]|${ACCENTED})`,
    // Latin letters in a word of another script.
    '(?<=[a-zA-Z])[\\p{sc=Cyrillic}\\p{sc=Greek}]|(?<=[a-zA-Z])[\\p{sc=Han}\\p{sc=Hangul}](?=[a-z]|$)',
    // Letters where their languages have none, as the code pages of Central Europe and Turkey put them.
    '(?<![aeiouyàáäéíóöúü])[šž](?![aeiouyàáäéíóöúü])|[ìù](?=\\p{L})|ø[áí]|[áí]ø|[èÈ][aeiouáí]|(?<=\\p{Ll})þ|Ý(?=\\p{Ll})',
  ].join('|'),
  'gmu',
);

/** A long text may have this share of odd characters among those outside ASCII. */
const ODD_SHARE = 0.02;
/** chardet overrules Windows-1252 when it has this many bytes to go by, and is this many times as sure of another. */
const MIN_SAMPLE = 200;
const MIN_LEAD = 1.5;
const MIN_CONFIDENCE = 25;

/** The likeliest encoding of bytes that are not UTF-8. It is Windows-1252 only if nothing speaks against that. */
export async function weigh(sample: Buffer): Promise<string> {
  const [{ default: iconv }, { analyse }] = await Promise.all([
    need('reading text', 'iconv-lite', import('iconv-lite')),
    need("telling a text's encoding", 'chardet', import('chardet')),
  ]);
  const decode = (name: string): string => iconv.decode(sample, name as 'utf-8');
  const oddities = (name: string): number => decode(name).match(ODD)?.length ?? 0;
  const guesses = analyse(sample)
    .map(({ name, confidence }) => ({ name: name.toLowerCase(), confidence }))
    .filter(({ name }) => iconv.encodingExists(name) && !name.startsWith('utf'));
  const isWestern = (name: string): boolean => name === 'iso-8859-1' || decode(name) === decode(WESTERN);
  const western = guesses.find(({ name }) => isWestern(name))?.confidence ?? 0;
  const sure = guesses
    .filter(({ name, confidence }) => !isWestern(name) && confidence >= Math.max(MIN_CONFIDENCE, MIN_LEAD * western))
    .map(({ name }) => name);
  const allowed = ODD_SHARE * sample.filter((byte) => byte > 0x7f).length;
  const isOverruled = sample.length >= MIN_SAMPLE && sure.some((name) => oddities(name) <= oddities(WESTERN));
  if (oddities(WESTERN) <= allowed && !isOverruled) return WESTERN;
  // Nearly any bytes are some characters in UTF-16, but its lines end in a zero byte.
  const rivals = [...sure, ...OTHERS].filter(
    (name) => !isWestern(name) && (!name.startsWith('utf') || sample.includes(0)),
  );
  const score = (name: string): number => oddities(name) + Number(!isEveryday(sample, name));
  return rivals.reduce((best, name) => (score(name) < score(best) ? name : best));
}

/** The two-byte codes of the characters in everyday use. The East Asian sets overlap, but these parts of them less so. */
const EVERYDAY: Record<string, RegExp> = {
  shift_jis: /[\x81-\x83\x88-\x98][\x40-\xfc]/g,
  gbk: /[\xa1-\xa3\xb0-\xd7][\xa1-\xfe]/g,
  big5: /[\xa1\xa4-\xc6][\x40-\xfe]/g,
  'euc-kr': /[\xb0-\xc8][\xa1-\xfe]/g,
};

/** Whether a sample is all everyday characters of a set. No text of an alphabet is mostly outside ASCII and Latin too. */
function isEveryday(sample: Buffer, name: string): boolean {
  const text = sample.toString('latin1');
  if (EVERYDAY[name]) return !/[\x80-\xff]/.test(text.replace(EVERYDAY[name], ''));
  return !['macintosh', 'cp850'].includes(name) || !/[\x80-\xff]{3}|(?<![a-z])[\x80-\xff].[\x80-\xff]/is.test(text);
}

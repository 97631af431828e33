import type iconvLite from 'iconv-lite';
import { ALPHABETS, IDEOGRAPHS, TYPICAL, WESTERN } from './alphabets.js';

/**
 * Weighs which legacy encoding some words are in. A reading's cost is how surprising it is, as a natural logarithm: its
 * letters in the alphabet that suits them best, and each character between its neighbours.
 */

export type Iconv = typeof iconvLite;

export interface Reading {
  encoding: string;
  cost: number;
}

/** Windows-1252 is what most such lists are, so it starts this far ahead. */
const WESTERN_LEAD = 2.8;
const FOREIGN_LETTER = 7;
const [USUAL_SIGN, RARE_SIGN, NO_CHARACTER] = [3, 6, 14];
const OUT_OF_PLACE = 6;
/** In Latin words, vowels and consonants mostly alternate, and accents seldom come together. */
const [LIKE_NEIGHBOUR, ACCENTED_NEIGHBOUR] = [0.9, 0.75];
const TYPICAL_GAIN = 3;

const TYPICAL_SPELLING = new RegExp(Object.values(TYPICAL).join('|'), 'iu');
const LETTER = /^(?![ºªµƒˆˇ])\p{L}$/u;
const LATIN = /\p{sc=Latin}/u;
const VOWEL = /^[aeiouyæøœı]/;
const UNUSABLE = /[\ufffd\p{Cc}\p{Co}\p{Cn}\u2500-\u25ff]/u;
const USUAL_SIGNS = '€£°–—“”‘’„«»…·•§©®™×²½¿¡´\xa0';
/** The signs that may stand before a word, after one, and between two. */
const [OPENING, CLOSING, JOINING] = ['“‘’„«»¿¡–—…•°´\xa0', '”’“‘«»–—…®™©°´€\xa0', '–—…·×°\xa0\xad'];
/** What is common although the rules above speak against it. */
const NATURAL =
  /ão|ãe|õe|ç[ãõ]|[iu][èéóáä]|é[eao]|[aeo]ë|[ao][ïí]|í[ao]|ää|ä[iy]|ö[iöy]|[øå][iy]|\bm[²³]|^(?:n|sr|dr|m)?[ºª]$|(?:^\p{L}{1,2}|ll|qu|nt|rd)[’‘´]\p{L}|[’´]s$/giu;

const isUpper = (letter: string): boolean => letter !== letter.toLowerCase();
const isVowel = (letter: string): boolean => VOWEL.test(letter.toLowerCase().normalize('NFD'));

/** @param before The letter on that side, or nothing. */
function signCost(sign: string, before: string, after: string): number {
  if (UNUSABLE.test(sign)) return NO_CHARACTER;
  const fits = before && after ? JOINING : before ? CLOSING : after ? OPENING : sign;
  const splitsWord = before && after && !isUpper(after);
  const cost = USUAL_SIGNS.includes(sign) ? USUAL_SIGN : RARE_SIGN;
  return (
    cost + (fits.includes(sign) ? 0 : OUT_OF_PLACE) / (splitsWord || !before || !after ? 1 : 3) + (splitsWord ? 2 : 0)
  );
}

function placeCost(letter: string, before: string, after: string): number {
  const neighbours = [before, after].filter(Boolean);
  const isLatin = LATIN.test(letter);
  if (neighbours.length === 0) return isLatin && isVowel(letter) ? 1 : OUT_OF_PLACE / 2;
  const isInnerCapital = isUpper(letter) && before && (!isUpper(before) || (after && !isUpper(after)));
  let cost = isInnerCapital || (!isUpper(letter) && after && isUpper(after)) ? OUT_OF_PLACE / 2 : 0;
  for (const other of neighbours) {
    if (LATIN.test(other) !== isLatin) cost += OUT_OF_PLACE;
    else if (isLatin)
      cost += (isVowel(other) === isVowel(letter) ? LIKE_NEIGHBOUR : 0) + (other > '\x7f' ? ACCENTED_NEIGHBOUR : 0);
  }
  return cost;
}

/** A letter is about as rare as its rank says. */
function alphabetCost(counts: Map<string, number>, alphabet: string): number {
  const total = [...alphabet].reduce((sum, _, rank) => sum + 1 / (rank + 2), 0);
  let cost = 0;
  for (const [letter, count] of counts)
    cost += count * (alphabet.includes(letter) ? Math.log(total * (alphabet.indexOf(letter) + 2)) : FOREIGN_LETTER);
  return cost;
}

function spellingCost(words: string[], alphabets: string[]): number {
  const counts = new Map<string, number>();
  let cost = 0;
  for (const word of words) {
    if (TYPICAL_SPELLING.test(word)) cost -= TYPICAL_GAIN;
    const natural = word.replace(NATURAL, (match) => '\0'.repeat(match.length));
    const letterAt = (at: number): string => (LETTER.test(word[at] ?? '') ? word[at] : '');
    for (const { 0: character, index: at } of word.matchAll(/[^\0-\x7f]/g)) {
      const [letter, isNatural] = [letterAt(at).toLowerCase()[0], natural[at] === '\0'];
      if (letter) counts.set(letter, (counts.get(letter) ?? 0) + 1);
      if (!isNatural) cost += (letter ? placeCost : signCost)(character, letterAt(at - 1), letterAt(at + 1));
      else if (!letter) cost += USUAL_SIGN / 2;
    }
  }
  return cost + Math.min(...alphabets.map((alphabet) => alphabetCost(counts, alphabet)));
}

function ideographCost(words: string[], encoding: string, iconv: Iconv): number {
  const { everyday, count } = IDEOGRAPHS[encoding];
  let cost = 0;
  for (const word of words) {
    for (const [character] of word.matchAll(/[^\0-\x7f]/gu)) {
      const isEveryday = everyday.test(iconv.encode(character, encoding as 'gbk').toString('latin1'));
      cost += character === '\ufffd' ? NO_CHARACTER : Math.log(count) + (isEveryday ? 0 : OUT_OF_PLACE);
    }
    if (/[a-z]/i.test(word)) cost += OUT_OF_PLACE;
  }
  return cost;
}

/**
 * The different readings of some words, the likeliest first.
 * @param words Their bytes, as Latin-1.
 */
export function weigh(words: Iterable<string>, iconv: Iconv): Reading[] {
  const bytes = Buffer.from([...words].join('\n'), 'latin1');
  const readings = new Map<string, Reading>();
  for (const encoding of [...Object.keys(ALPHABETS), ...Object.keys(IDEOGRAPHS)]) {
    const text = iconv.decode(bytes, encoding as 'utf-8');
    const read = text.split('\n');
    const own = ALPHABETS[encoding] ? spellingCost(read, ALPHABETS[encoding]) : ideographCost(read, encoding, iconv);
    const same = readings.get(text) ?? { encoding, cost: Infinity };
    readings.set(text, { ...same, cost: Math.min(same.cost, own - (same.encoding === WESTERN ? WESTERN_LEAD : 0)) });
  }
  return [...readings.values()].sort((a, b) => a.cost - b.cost);
}

import { describeValue } from '@aztec-code/core/internal';
import type * as numfmt from 'numfmt';

/** What a cell's number format makes of its value. Only the parts of a format that are listed here are trusted. */

export type Numfmt = typeof numfmt;
type Token = ReturnType<Numfmt['tokenize']>[number];

/** The text that a cell shows, or why that is not sure. */
export type Shown = string | { problem: string };

/** The built-in formats that mean the same in every country. */
const BUILT_IN = [
  0, 1, 2, 3, 4, 9, 10, 11, 12, 13, 15, 16, 17, 18, 19, 20, 21, 37, 38, 39, 40, 41, 43, 45, 46, 47, 48, 49,
];
/** Each viewer's own settings decide how these two look, so they are given the order of ISO 8601. */
const LOCAL_DATES: Record<number, string> = { 14: 'yyyy-mm-dd', 22: 'yyyy-mm-dd hh:mm' };

/** The kinds of token that decide which digits of a number are shown. */
const DIGITS = ['ZERO', 'HASH', 'QMARK', 'POINT', 'SCALE', 'PERCENT', 'GENERAL', 'CONDITION', 'BREAK'];
/** Those that show a number in another notation, or as text. */
const NOTATIONS = ['EXP', 'SLASH', 'TEXT'];
/** Those that add nothing to what a cell says. */
const LAYOUT = ['GROUP', 'COLOR', 'SKIP', 'FILL'];
/** Those that stand for themselves. */
const LITERALS = ['STRING', 'ESCAPED', 'CHAR', 'SPACE', 'MINUS', 'PLUS', 'PAREN', 'COMMA', 'DIGIT', 'CURRENCY'];
const GREGORIAN_FIELD = /^(?:yy|yyyy|m{1,5}|d{1,4}|hh?|ss?)$/i;
/** A currency sign, a language or both, with the Gregorian calendar and Western digits. */
const PLAIN_LOCALE =
  /^[^-]*(?:-(?:(?:0?[01])?(?:0?[01])?[\da-f]{4}|[\da-f]{1,3}|[a-z]{2}-[a-z]{2}|x-sys\w+|x-euro\d))?$/i;
/** It stands for the viewer's own long date or time. The format that was saved after it is used. */
const SYSTEM_LOCALE = /-(?:f[48]00|x-sys\w+)$/i;

const DAYS_TO_1904 = 1462;
/** Programs disagree about the days before March 1900, and none shows those after 9999. */
const SURE_DAYS = { first: 61, last: 2958465 };
/** A spreadsheet shows so many digits. More, in a fraction, are the noise of binary arithmetic. */
const SHOWN_DIGITS = 15;

const unsure = (code: string, what: string): Shown => ({
  problem: `a cell's format, ${describeValue(code)}, ${what}; put the value in a cell that is formatted as plain text`,
});

/** A stored number in plain digits. */
function plain(stored: string): string {
  if (/^-?\d+$/.test(stored)) return stored;
  const value = Number(stored);
  return (Number.isInteger(value) ? value : Number(value.toPrecision(SHOWN_DIGITS))).toLocaleString('en', {
    useGrouping: false,
    maximumSignificantDigits: 21,
  });
}

const significantDigits = (text: string): string => text.replace(/\D/g, '').replace(/^0+|0+$/g, '');

/** A tag such as `[$€-407]` shows its sign. One such as `[$-407]` only names a language. */
const isCurrencyTag = ({ type, value }: Token): boolean => type === 'LOCALE' && !String(value).startsWith('-');

function isTrusted({ type, value }: Token): boolean {
  // A fill repeats a character as often as the column is wide.
  if (type === 'FILL') return value === ' ';
  if (type === 'DATETIME') return GREGORIAN_FIELD.test(String(value));
  if (type === 'LOCALE') return PLAIN_LOCALE.test(String(value));
  return [...DIGITS, ...NOTATIONS, ...LAYOUT, ...LITERALS, 'AMPM', 'DURATION'].includes(type);
}

/** Programs also disagree about two fills in one section, and about a percentage of a currency. */
function areTrusted(tokens: Token[] | undefined): tokens is Token[] {
  if (!tokens?.every(isTrusted)) return false;
  const marks = tokens.filter(({ type }) => type === 'FILL' || type === 'BREAK');
  const hasTwoFills = marks.some(({ type }, i) => type === 'FILL' && marks[i + 1]?.type === 'FILL');
  return !hasTwoFills && !(tokens.some(isCurrencyTag) && tokens.some(({ type }) => type === 'PERCENT'));
}

/** One of a workbook's number formats. */
export class CellFormat {
  private readonly code: string;
  /** Undefined for a format that cannot be parsed, or a built-in one that differs from country to country. */
  private readonly tokens: Token[] | undefined;

  /** @param format Its code, or the number of a built-in one. */
  constructor(
    format: string | number,
    private readonly library: Numfmt,
  ) {
    const builtIn = (id: number): string | undefined =>
      LOCAL_DATES[id] ?? (BUILT_IN.includes(id) ? library.getFormatFromId(id) : undefined);
    const code = typeof format === 'string' ? format || 'General' : builtIn(format);
    this.code = code ?? `number ${format}`;
    this.tokens = code !== undefined && library.isValidFormat(code) ? library.tokenize(code) : undefined;
  }

  /** A format may put something around text too, as `"T-"@` does. That is its fourth section, or its last with an @. */
  showText(text: string): Shown {
    if (!this.tokens) return this.code.includes('@') ? unsure(this.code, 'is not known') : text;
    const breaks = this.tokens.flatMap(({ type }, i) => (type === 'BREAK' ? [i] : []));
    const section = this.tokens.slice((breaks.at(-1) ?? -1) + 1);
    if (!section.some(({ type }) => type === 'TEXT' || type === 'GENERAL'))
      return breaks.length < 3 ? text : unsure(this.code, 'hides its text');
    if (!section.some(({ type }) => type === 'TEXT')) return text;
    const parts = section.filter((token) => isCurrencyTag(token) || ![...LAYOUT, 'LOCALE'].includes(token.type));
    if (!areTrusted(section) || parts.some(({ type }) => type !== 'TEXT' && !LITERALS.includes(type)))
      return unsure(this.code, 'may show its text in several ways');
    return parts.map(({ type, value }) => (type === 'TEXT' ? text : value)).join('');
  }

  /** A number as the format shows it, but never rounded, as a fraction or with an exponent. */
  showNumber(stored: string, isFrom1904: boolean): Shown {
    const { code, tokens, library } = this;
    if (code === 'General') return plain(stored);
    if (!areTrusted(tokens)) return unsure(code, 'is shown differently from one program or country to the next');
    const { isDate, type } = library.getFormatInfo(code);
    if (isDate) return this.showDate(Number(stored) + (isFrom1904 && type !== 'time' ? DAYS_TO_1904 : 0));
    if (this.showsAllDigits(tokens, stored))
      return library.format(code, Number(stored)).trim() || unsure(code, 'hides its number');
    const isWord = (token: Token): boolean =>
      isCurrencyTag(token) || (LITERALS.includes(token.type) && /[^\s()-]/.test(String(token.value)));
    const isBare = !tokens.some(isWord) && library.format(code, Number(stored)).trim() !== '';
    return isBare ? plain(stored) : unsure(code, `does not show all of ${plain(stored)}`);
  }

  /** @param days Since the start of 1900, as a spreadsheet counts them. */
  showDate(days: number): Shown {
    const { code, tokens, library } = this;
    if (!areTrusted(tokens) || !library.isDateFormat(code) || !this.knowsNames(tokens))
      return unsure(code, 'shows a date differently from one program or country to the next');
    const first = library.getFormatInfo(code).type === 'time' ? 0 : SURE_DAYS.first;
    if (days < first || days >= SURE_DAYS.last + 1) return unsure(code, `is for dates, and ${days} is none`);
    return library.format(code, days).trim() || unsure(code, 'hides its date');
  }

  /** Formats the number without the format's own text, and compares the digits. */
  private showsAllDigits(tokens: Token[], stored: string): boolean {
    const isOtherNotation = tokens[0].type === 'TEXT' || tokens.some(({ type }) => type === 'EXP' || type === 'SLASH');
    const bare = tokens.map(({ type, raw }) => (DIGITS.includes(type) ? raw : '')).join('');
    if (isOtherNotation || bare === '' || !this.library.isValidFormat(bare)) return false;
    return significantDigits(this.library.format(bare, Number(stored))) === significantDigits(plain(stored));
  }

  /** Whether the library has the names of months and days in the format's language, if it needs any. */
  private knowsNames(tokens: Token[]): boolean {
    const locale = String(tokens.find(({ type }) => type === 'LOCALE')?.value ?? '');
    const hasNames = tokens.some(({ type, raw }) => type === 'AMPM' || (type === 'DATETIME' && /mmm|ddd/i.test(raw)));
    if (!hasNames || locale === '' || SYSTEM_LOCALE.test(locale)) return true;
    const language = locale.slice(locale.indexOf('-') + 1);
    return this.library.getLocale(language.includes('-') ? language : Number.parseInt(language, 16) & 0xffff) !== null;
  }
}

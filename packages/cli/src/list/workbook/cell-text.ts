import type * as numfmt from 'numfmt';

export type Numfmt = typeof numfmt;

/** Each reader's own settings decide how these built-in formats look, so they are given the order of ISO 8601. */
const LOCAL_DATES: Record<number, string> = { 14: 'yyyy-mm-dd', 22: 'yyyy-mm-dd hh:mm' };
const DAYS_TO_1904 = 1462;
/** A spreadsheet shows so many digits. More, in a fraction, are the noise of binary arithmetic. */
const SHOWN_DIGITS = 15;

const significant = (value: number): number => Number(value.toPrecision(SHOWN_DIGITS));

/** A stored number in plain digits. */
function plain(stored: string): string {
  if (/^-?\d+$/.test(stored)) return stored;
  const value = Number(stored);
  return (Number.isInteger(value) ? value : significant(value)).toLocaleString('en', {
    useGrouping: false,
    maximumSignificantDigits: 21,
  });
}

export function codeOf(format: string | number, { getFormatFromId }: Numfmt): string {
  return typeof format === 'string' ? format : (LOCAL_DATES[format] ?? (getFormatFromId(format) || 'General'));
}

/** A number as its format shows it, unless that would round it or give it an exponent. */
export function numberText(stored: string, code: string, isFrom1904: boolean, library: Numfmt): string {
  const { format, getFormatInfo, isValidFormat, round } = library;
  if (code === 'General' || !isValidFormat(code)) return plain(stored);
  const value = Number(stored);
  const { isDate, type, scale, maxDecimals } = getFormatInfo(code);
  if (isDate) return format(code, value + (isFrom1904 && type !== 'time' ? DAYS_TO_1904 : 0));
  const scaled = significant(value * scale);
  const isWhole = Math.abs(value) < 10 ** SHOWN_DIGITS && round(scaled, maxDecimals) === scaled;
  const shown = isWhole && !['scientific', 'fraction', 'text'].includes(type) ? format(code, value).trim() : '';
  return /\d/.test(shown) && !/\dE[+-]\d/.test(shown) ? shown : plain(stored);
}

/** A format may put something around text too, as `"T-"@` does. */
export function stringText(text: string, code: string, { format, isValidFormat }: Numfmt): string {
  return text && /^[^;]*"[^;]*$/.test(code) && code.includes('@') && isValidFormat(code) ? format(code, text) : text;
}

import { WriterException } from '@aztec-code/core';
import { describeValue } from '@aztec-code/core/internal';

const SEPARATOR = '\x1d';

/** An application identifier's first two digits decide its length (GS1 General Specifications, section 7.8). */
const IDENTIFIER = /^(?:[01]\d|2[0-2]|3[07]|9\d|(?:2[3-5]|4[0-2]|71)\d|(?:3[1-69]|43|7[02]|8[0-2])\d\d)/;

/** The length of the value, for the fields that need no separator after them; otherwise 0. */
function predefinedLength(identifier: string): number {
  const prefix = Number(identifier.slice(0, 2));
  if (prefix <= 4) return [18, 14, 14, 14, 16][prefix];
  if ((prefix >= 11 && prefix <= 19) || (prefix >= 31 && prefix <= 36)) return 6;
  return prefix === 20 ? 2 : prefix === 41 ? 13 : 0;
}

/** How many digits at the start of the value end in a check digit; 0 if none do. */
function checkedLength(identifier: string): number {
  if (/^(?:00|801[78])$/.test(identifier)) return 18;
  if (/^(?:0[1-3]|800[36]|8026)$/.test(identifier)) return 14;
  if (/^(?:41\d|25[35])$/.test(identifier)) return 13;
  return identifier === '402' ? 17 : 0;
}

function checkDigit(digits: string): number {
  const sum = [...digits].reverse().reduce((total, digit, i) => total + Number(digit) * (i % 2 ? 1 : 3), 0);
  return (10 - (sum % 10)) % 10;
}

function checkField(identifier: string, value: string): void {
  const refuse = (problem: string): never => {
    throw new WriterException(`the GS1 field (${identifier}) ${problem}, not ${describeValue(value)}`);
  };
  const length = predefinedLength(identifier);
  if (length && (value.length !== length || /\D/.test(value))) refuse(`takes ${length} digits`);
  if (!/^[!-~]{1,90}$/.test(value)) refuse('takes 1 to 90 printable ASCII characters with no spaces');
  const checked = checkedLength(identifier);
  if (!checked) return;
  if (value.length < checked || /\D/.test(value.slice(0, checked))) refuse(`starts with ${checked} digits`);
  const expected = checkDigit(value.slice(0, checked - 1));
  if (Number(value[checked - 1]) !== expected) refuse(`must have the check digit ${expected}`);
}

function identifierOf(text: string, whole: boolean): string {
  const identifier = IDENTIFIER.exec(text)?.[0];
  if (identifier && (!whole || identifier === text)) return identifier;
  throw new WriterException(`expected a GS1 application identifier, such as (01), at ${describeValue(text)}`);
}

function bracketedFields(text: string): [string, string][] {
  const [before, ...parts] = text.split(text[0] === '[' ? /\[(\d{2,4})\]/ : /\((\d{2,4})\)/);
  if (before) identifierOf(text, true);
  return parts.flatMap((part, i) => (i % 2 ? [] : [[identifierOf(part, true), parts[i + 1]]]));
}

function rawFields(text: string): [string, string][] {
  const fields: [string, string][] = [];
  for (let rest of text.split(SEPARATOR)) {
    while (rest) {
      const identifier = identifierOf(rest, false);
      const end = identifier.length + (predefinedLength(identifier) || rest.length);
      fields.push([identifier, rest.slice(identifier.length, end)]);
      rest = rest.slice(end);
    }
  }
  return fields;
}

/** Bracketed or raw GS1 data, checked, with a separator only between a field of variable length and the next. */
export function toElementString(text: string): string {
  const fields = /^[([]/.test(text) ? bracketedFields(text) : rawFields(text);
  return fields
    .map(([identifier, value], i) => {
      checkField(identifier, value);
      return identifier + value + (i < fields.length - 1 && !predefinedLength(identifier) ? SEPARATOR : '');
    })
    .join('');
}

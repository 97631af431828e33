import { describeValue } from '@aztec-code/core/internal';

/** A spreadsheet keeps this many digits of a number, and makes the rest zeros. */
const KEPT_DIGITS = 15;
/** So many such zeros, in a list where no long number has another digit there, are no chance. */
const TELLING_ZEROS = 3;
const EXPONENT = /^-?\d(?:[.,]\d+)?E[+-]\d{2,3}$/i;
const ERROR = /^#(?:#{2,}|N\/A|(?:REF|VALUE|NUM|NULL|DIV\/0|SPILL|CALC)!|NAME\?)$/;

export function rounded(value: string): string {
  return `${describeValue(value)} looks like a number that a spreadsheet has rounded; format the column as text, and enter it again`;
}

/** How many digits of a whole number may have been made zeros: none, or all past those that are kept. */
export function lostDigits(value: string): number {
  return /^-?[1-9]\d{14}0+$/.test(value) ? value.replace('-', '').length - KEPT_DIGITS : 0;
}

/** Watches one column for values that a spreadsheet has spoilt. It gives the doubt about each, if there is one. */
export function watchColumn(): (value: string) => string | undefined {
  let zeros = 0;
  return (value) => {
    const plain = value.trim();
    if (ERROR.test(plain)) return `${describeValue(plain)} is what a spreadsheet shows in place of a value`;
    const lost = lostDigits(plain);
    zeros = lost === 0 && /^[1-9]\d{15,}$/.test(plain) ? -Infinity : zeros + lost;
    return EXPONENT.test(plain) || (lost > 0 && zeros >= TELLING_ZEROS) ? rounded(plain) : undefined;
  };
}

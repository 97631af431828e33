import { IllegalArgumentException } from '@aztec-code/core';
import { flagFor } from '../terminal.js';

export function usageError(message: string): IllegalArgumentException {
  return new IllegalArgumentException(message);
}

/** A number where the text spells one. Otherwise the text, so that the option's own check can quote it. */
export function numeric(text: string): number | string {
  return /^[-+]?\d*\.?\d+$/.test(text) ? Number(text) : text;
}

/** A library message, with the option that it starts with spelled as its flag. */
export function inFlagTerms(message: string): string {
  return message
    .replace(/^structuredAppend\.id/, 'id')
    .replace(/^structuredAppend\.(\w+)/, 'the $1 of --structured-append')
    .replace(/^scale and size/, '--scale and --size')
    .replace(/^[a-z][A-Za-z]+(?= must be)/, (option) => flagFor(option));
}

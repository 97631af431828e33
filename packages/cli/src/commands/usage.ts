import { IllegalArgumentException } from '@aztec-code/core';

export function usageError(message: string): IllegalArgumentException {
  return new IllegalArgumentException(message);
}

/** A library message, with the option that it starts with spelled as its flag. */
export function inFlagTerms(message: string): string {
  return message
    .replace(/^structuredAppend\.id/, 'id')
    .replace(/^structuredAppend\.(\w+)/, 'the $1 of --structured-append')
    .replace(/^scale and size/, '--scale and --size')
    .replace(
      /^[a-z][A-Za-z]+(?= must be)/,
      (option) => `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`,
    );
}

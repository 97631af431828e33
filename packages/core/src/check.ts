import { IllegalArgumentException } from './errors.js';

const LONGEST_QUOTE = 40;

/**
 * A value as an error message shows it: short, on one line, and with no control character.
 * @internal It must stay exported, since programs may use it.
 */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') {
    const quoted = JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value);
    return quoted.replace(/[\x7f-\x9f]/g, (control) => `\\u00${control.charCodeAt(0).toString(16)}`);
  }
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'an array' : 'an object';
  return typeof value === 'bigint' ? `${value}n` : String(value);
}

/**
 * The error for an argument: its name, what it accepts, and what it got.
 * @internal It must stay exported, since programs may use it.
 */
export function badArgument(name: string, accepts: string, value: unknown): IllegalArgumentException {
  return new IllegalArgumentException(`${name} must be ${accepts}, not ${describeValue(value)}`);
}

/**
 * Returns `value` if it is a whole number from `min` to `max`, and throws otherwise.
 * @internal It must stay exported, since programs may use it.
 */
export function checkInteger(name: string, value: unknown, min: number, max: number): number {
  if (Number.isInteger(value) && (value as number) >= min && (value as number) <= max) return value as number;
  throw badArgument(name, `a whole number from ${min} to ${max}`, value);
}

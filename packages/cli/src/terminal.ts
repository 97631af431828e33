import { writeSync } from 'node:fs';
import { codeOf } from '@aztec-code/files';
import { statOf, waitForPipe } from '@aztec-code/node/internal';

export const STDOUT = 1;
export const STDERR = 2;

/** Exit statuses. */
export const NO_SYMBOL = 1;
export const BAD_INPUT = 2;

export function isTerminal(fd: typeof STDOUT | typeof STDERR): boolean {
  // Touching process.stdout loads Node's streams, which takes longer than writing a symbol.
  return statOf(fd).isCharacterDevice() && (fd === STDOUT ? process.stdout : process.stderr).isTTY === true;
}

/** Writes all of `data`. A closed standard output ends the program quietly, as it does other filters. */
export function write(fd: typeof STDOUT | typeof STDERR, data: string | Uint8Array): void {
  if (isTerminal(fd)) {
    (fd === STDOUT ? process.stdout : process.stderr).write(data);
    return;
  }
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  for (let at = 0; at < bytes.length; ) {
    try {
      at += writeSync(fd, bytes, at);
    } catch (error) {
      if (codeOf(error) === 'EAGAIN') waitForPipe();
      else if (fd === STDERR) return;
      else if (codeOf(error) === 'EPIPE' || codeOf(error) === 'ECONNRESET') process.exit();
      else throw error;
    }
  }
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it has to find.
const CONTROLS = /[\x00-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;

function hexOf(character: string, digits: number): string {
  return character.charCodeAt(0).toString(16).padStart(digits, '0');
}

/** Spells out every character that could move the cursor, recolour or reorder a terminal's text. */
export function escapeControls(text: string): string {
  return text.replace(CONTROLS, (control) =>
    control > '\xff' ? `\\u${hexOf(control, 4)}` : `\\x${hexOf(control, 2)}`,
  );
}

/** JSON that is safe on a terminal: `JSON.stringify` leaves the controls above U+001F as they are. */
export function toSafeJson(value: unknown): string {
  return JSON.stringify(value).replace(CONTROLS, (control) => `\\u${hexOf(control, 4)}`);
}

/** One line on standard error. */
export function note(message: string): void {
  write(STDERR, `${escapeControls(message)}\n`);
}

/** The flag for one of the library's options. */
export function flagFor(option: string): string {
  return `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** Where the library's advice names an option, the command's names its flag. */
export function withFlags(message: string): string {
  return message.replace(/the option (max[A-Z]\w+|password|size|scale|font)\b/g, (_, option) => flagFor(option));
}

/** Reports something that leaves the exit status as it is. */
export function warn(message: string): void {
  note(`aztec: ${withFlags(message)}`);
}

/** Reports a problem and raises the exit status to at least `status`. */
export function complain(message: string, status: number): void {
  warn(message);
  process.exitCode = Math.max(Number(process.exitCode ?? 0), status);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

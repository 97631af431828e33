import { type Charset, charsetForName } from '@aztec-code/core';
import { badArgument, checkInteger } from '@aztec-code/core/internal';
import { checkChoice, checkOptions, isBytes } from '../check-options.js';
import type { Rectangle } from './pixels/image.js';
import { EFFORTS, type Effort, type Limits } from './search/effort.js';

/** The options of reading, and their checks. A page can check them without loading the reader. */

/** How a picture is searched. */
export interface DecodeOptions {
  /** The character set for the text of symbols that name none, such as `'windows-1252'`. */
  charset?: string;
  /** How much work is spent on symbols that are blurred, bent or damaged. The default is `'normal'`. */
  effort?: Effort;
  /** Only symbols whose centres lie in this rectangle are read. Positions are still given in the whole picture's pixels. */
  region?: Rectangle;
}

/** How a {@link Scanner} reads, and how long it remembers a ticket. */
export interface ScannerOptions {
  /** The character set for the text of symbols that name none. */
  charset?: string;
  /** `'fast'` reads only sharp symbols, and suits an engine with no compiler, such as Hermes. The default is `'normal'`. */
  effort?: 'fast' | 'normal';
  /** A ticket that is out of view for this many frames counts as new when it comes back. For frames with no `time`, the default is 30. */
  forgetAfter?: number;
  /** The same in milliseconds, for frames that have a `time`. Unless `forgetAfter` is given, the default is 2,000. */
  forgetAfterMs?: number;
}

export function checkDecodeOptions(options: DecodeOptions): { limits: Limits; charset: Charset | undefined } {
  const { effort = 'normal', charset } = checkOptions(options);
  return {
    limits: EFFORTS[checkChoice('effort', effort, Object.keys(EFFORTS) as Effort[])],
    charset: charset === undefined ? undefined : charsetForName(charset),
  };
}

export function checkScannerOptions(options: ScannerOptions): {
  effort: 'fast' | 'normal';
  charset: Charset | undefined;
} {
  const { effort = 'normal', forgetAfter, forgetAfterMs } = checkOptions(options);
  const { charset } = checkDecodeOptions({ charset: options.charset });
  checkChoice('effort', effort, ['fast', 'normal']);
  if (forgetAfter !== undefined && forgetAfter !== Infinity)
    checkInteger('forgetAfter', forgetAfter, 0, Number.MAX_SAFE_INTEGER);
  if (forgetAfterMs !== undefined && !(typeof forgetAfterMs === 'number' && forgetAfterMs >= 0))
    throw badArgument('forgetAfterMs', 'a number from 0 up', forgetAfterMs);
  return { effort, charset };
}

export function checkForgotten(bytes: Uint8Array | undefined): void {
  if (bytes !== undefined && !isBytes(bytes)) throw badArgument('bytes', "a Uint8Array, such as a result's", bytes);
}

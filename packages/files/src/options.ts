import type { DecodeOptions } from '@aztec-code/aztec';
import { checkOptions, checkDecodeOptions as checkReaderOptions } from '@aztec-code/aztec/internal';
import { badArgument } from '@aztec-code/core/internal';
import type { DecodedInFile, FileFindings, UnreadInFile } from './findings.js';
import { type Limits, toLimits } from './limits.js';

/** How a file is opened. */
export interface LoadOptions extends Partial<Limits> {
  /** Opens a locked PDF. */
  password?: string;
}

/** How a file is opened and searched. */
export interface DecodeFileOptions extends Omit<DecodeOptions, 'region'>, LoadOptions {
  /** Called for each symbol that was seen but could not be read. */
  onUnread?: (unread: UnreadInFile) => void;
  /** Called for each part of the file that could not be searched, and for a wallet pass with another kind of barcode. */
  onWarning?: (message: string) => void;
  /** Stops the search. The call then rejects with the signal's reason. */
  signal?: AbortSignal;
}

export function checkLoadOptions(options: LoadOptions): void {
  checkOptions(options);
  if (!['string', 'undefined'].includes(typeof options.password))
    throw badArgument('password', 'a string', options.password);
  toLimits(options);
}

export function checkDecodeOptions(options: DecodeFileOptions): void {
  checkLoadOptions(options);
  const { region } = options as DecodeOptions;
  if (region !== undefined)
    throw badArgument('region', 'left out for a file: give it to decodeAll, with the pixels of loadImage', region);
  checkReaderOptions(options);
  for (const name of ['onUnread', 'onWarning'] as const)
    if (!['function', 'undefined'].includes(typeof options[name])) throw badArgument(name, 'a function', options[name]);
  checkSignal(options.signal);
}

export function checkSignal(signal: AbortSignal | undefined): void {
  if (signal !== undefined && typeof signal?.throwIfAborted !== 'function')
    throw badArgument('signal', 'an AbortSignal', signal);
}

/** Tells the caller's callbacks what was not read, and gives the symbols that were. */
export function deliver({ symbols, unread, warnings }: FileFindings, options: DecodeFileOptions): DecodedInFile[] {
  for (const seen of unread) options.onUnread?.(seen);
  for (const warning of warnings) options.onWarning?.(warning);
  return symbols;
}

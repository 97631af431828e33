import type { RgbaImage } from '@aztec-code/aztec';
import {
  checkDecodeOptions,
  checkLoadOptions,
  type DecodedInFile,
  type DecodeFileOptions,
  deliver,
  type FileFindings,
  firstImageOf,
  type LoadOptions,
  type Observer,
  scanBytes,
} from '@aztec-code/files';
import { checkInput, type FileInput, withBytes } from './input.js';
import type { Source } from './paths/source.js';
import { NODE } from './platform.js';

/** All that a file holds, with the places in doubt. It takes standard input too. */
export async function scanFile(
  input: FileInput | Source,
  options: DecodeFileOptions,
  observe?: Observer,
): Promise<FileFindings> {
  const checked = checkInput(input);
  options.signal?.throwIfAborted();
  // An abort may pass through code that takes it for a failure of the file, so it is looked at last too.
  return withBytes(checked, options, (bytes) => scanBytes(bytes, options, NODE, observe)).finally(() =>
    options.signal?.throwIfAborted(),
  );
}

/**
 * Reads every symbol in a picture, a PDF or a wallet pass. The type is told by the content, never by the name.
 * The search runs on this thread, so a server should use a `DecodePool` instead.
 *
 * @example
 * const [ticket] = await decodeFile('booking.pdf');
 *
 * @returns The symbols, or an empty array if there is none.
 * @throws {@link FileException} if the file cannot be read. Its `reason` says why.
 */
export async function decodeFile(input: FileInput, options: DecodeFileOptions = {}): Promise<DecodedInFile[]> {
  checkDecodeOptions(options);
  return deliver(await scanFile(input, options), options);
}

/**
 * Gives the RGBA pixels of a picture, upright, for `decode` or `explain`. Of a PDF it gives the first page, and of a
 * wallet pass a drawing of its symbol.
 *
 * @throws {@link FileException} if the file cannot be read.
 */
export async function loadImage(input: FileInput, options: LoadOptions = {}): Promise<RgbaImage> {
  checkLoadOptions(options);
  return withBytes(checkInput(input), options, (bytes) => firstImageOf(bytes, options, NODE));
}

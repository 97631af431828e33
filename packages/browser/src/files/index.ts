/**
 * Reads tickets from files in a browser: pictures, HEIC, PDFs and wallet passes.
 * @module aztec-code/browser/files
 */
import { badArgument } from '@aztec-code/core/internal';
import {
  bytesOf,
  checkDecodeOptions,
  type DecodedInFile,
  type DecodeFileOptions,
  deliver,
  fromOutcome,
  isFileContent,
  toLimits,
} from '@aztec-code/files';
import { checkUrl } from '../start-worker.js';
import { WorkerQueue } from './worker-queue.js';

export {
  type DecodedInFile,
  type DecodeFileOptions,
  FileException,
  type FileFailure,
  type Limits,
  type UnreadInFile,
} from '@aztec-code/files';

/** How a file is opened and searched in a browser. */
export interface BrowserFileOptions extends DecodeFileOptions {
  /** The folder of your site that serves the files of `aztec-code/dist/assets`. Vite and webpack need none. */
  assetsUrl?: string | URL;
}

const queue = /* @__PURE__ */ new WorkerQueue();

/**
 * Reads every symbol in a picture, a PDF or a wallet pass, in a worker. The file never leaves the device.
 *
 * @example
 * const [ticket] = await decodeFile(input.files[0]);
 *
 * @param input A `File` or `Blob`, the file's bytes, or a `data:` URL.
 * @returns The symbols, or an empty array if there is none.
 * @throws {@link FileException} if the file cannot be read. Its `reason` says why.
 */
export async function decodeFile(
  input: Blob | Uint8Array | ArrayBuffer | string,
  options: BrowserFileOptions = {},
): Promise<DecodedInFile[]> {
  checkDecodeOptions(options);
  const { assetsUrl, signal } = options;
  checkUrl('assetsUrl', assetsUrl);
  if (!isFileContent(input)) throw badArgument('the input', "a Blob, a file's bytes or a data: URL", input);
  signal?.throwIfAborted();
  const file = await bytesOf(input, toLimits(options));
  return deliver(fromOutcome(await queue.read(file, options, assetsUrl)), options);
}

import { existsSync } from 'node:fs';
import { badArgument } from '@aztec-code/core/internal';
import {
  bytesOf,
  causeOf,
  checkHead,
  type FileContent,
  FileException,
  inFile,
  isFileContent,
  type Limits,
  type LoadOptions,
  MEGABYTE,
  overLimit,
  toLimits,
} from '@aztec-code/files';
import { nameOf, readWhole, type Source } from './paths/source.js';
import { forgetPipe } from './paths/stat.js';

/** A path or a `file:` URL; or a file's content, as bytes, a `Blob`, a `File` or a `data:` URL. */
export type FileInput = string | URL | Uint8Array | ArrayBuffer | Blob;

/** An input that has been checked: a file's content, or where to read it. */
export type CheckedInput = { content: FileContent } | { source: Source };

/** An error repeats this many characters of a path at most, since a caller may have passed a file's text as one. */
const MAX_NAME = 300;

export function checkInput(input: FileInput | Source): CheckedInput {
  const given = input instanceof URL && input.protocol === 'data:' ? input.href : input;
  if (isFileContent(given) && !(typeof given === 'string' && existsSync(given))) return { content: given };
  if (typeof given === 'string' || given === 0 || given instanceof URL || Object.hasOwn(Object(given), 'rawPath'))
    return { source: given as Source };
  throw badArgument('the input', "a path or a file's bytes, or a Blob or a data: URL", input);
}

/** A file is refused by its first piece if it can be, so that a long video is not read to its end. */
function readSource(source: Source, limits: Limits): Uint8Array {
  const tooLarge = (): Error => overLimit('the file', 'maxMegabytes', limits);
  return readWhole(source, limits.maxMegabytes * MEGABYTE, tooLarge, (head) => checkHead(head, limits));
}

function named(source: Source, error: unknown): FileException {
  const name = nameOf(source);
  if (name.length <= MAX_NAME) return inFile(name, error);
  // The system's error holds the whole path, so it is left behind.
  const { reason } = inFile(name, error);
  return new FileException(`${name.slice(0, MAX_NAME / 5)}…: ${causeOf(error)}`, { reason });
}

/** Runs `job` on a file's bytes. If the file has a path, whatever goes wrong has that in front. */
export async function withBytes<T>(
  input: CheckedInput,
  options: LoadOptions,
  job: (bytes: Uint8Array) => Promise<T>,
): Promise<T> {
  const limits = toLimits(options);
  try {
    const bytes = 'source' in input ? readSource(input.source, limits) : await bytesOf(input.content, limits);
    // The caller may have read the bytes from a pipe.
    forgetPipe();
    return await job(bytes);
  } catch (error) {
    throw 'source' in input ? named(input.source, error) : error;
  }
}

import { Exception } from '@aztec-code/core';

/** A file cannot be read or written, or is not what it should be. */
export class FileException extends Exception {
  static override readonly kind: string = 'FileException';
  override name = 'FileException';
}

/** A file is of no type that can hold a symbol. */
export class UnknownTypeException extends FileException {
  override name = 'UnknownTypeException';
}

/** A file is of no type that is searched, but a ticket may be in it. */
export class UnsearchedException extends UnknownTypeException {}

/** A file, with the files in it, is past a stated limit. */
export class LimitException extends FileException {}

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'a part of the path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EEXIST: 'a file of that name is in the way',
  ENAMETOOLONG: 'the name is too long',
};

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** An error's cause. Other libraries' messages are cut to their first line. */
export function causeOf(error: unknown): string {
  if (error instanceof Exception) return error.message;
  const message = error instanceof Error ? error.message : String(error);
  return SYSTEM_CAUSES[codeOf(error) ?? ''] ?? message.trim().split('\n')[0];
}

/** The error with a file's name in front. */
export function inFile(name: string, error: unknown): FileException {
  const kinds = [UnsearchedException, UnknownTypeException, LimitException];
  const Kind = kinds.find((kind) => error instanceof kind) ?? FileException;
  return new Kind(`${name}: ${causeOf(error)}`, { cause: error });
}

const OUT_OF_MEMORY =
  /out of memory|insufficient memory|allocation failed|cannot allocate|Invalid typed array length|ENOMEM/i;
/** libvips calls any header that it cannot make out an "unsupported image format", and libjpeg a stray byte a marker. */
const UNSUPPORTED = /unsupported(?! image format| marker)|not (?:supported|implemented|configured)|no decoding plugin/i;

export function unsupported(type: string, kind: string): FileException {
  return new FileException(`this kind of ${type} file is unsupported (${kind}); save it as PNG or JPEG`);
}

/** A file is not whole. What there is of it may still be searched. */
export class DamagedFileException extends FileException {}

/** What a decoder's failure means to the user. Errors of our own pass through. */
export function decoderFailure(type: string, error: unknown): Error {
  if (error instanceof Exception) return error;
  const cause = causeOf(error);
  if (OUT_OF_MEMORY.test(cause))
    return new FileException(`there is not enough memory to read the ${type} file`, { cause: error });
  if (UNSUPPORTED.test(cause)) return unsupported(type, cause);
  return new DamagedFileException(`the ${type} file is cut off or damaged (${cause})`, { cause: error });
}

/** What to do about a package that does not load. */
export function loadFailure(job: string, name: string, error: unknown): FileException {
  const remedy = `reinstall with optional dependencies, and if you bundle, leave ${name} external`;
  return new FileException(`${job} needs the package ${name}, which failed to load (${causeOf(error)}); ${remedy}`, {
    cause: error,
  });
}

/** A dependency, loaded only when a file needs it. */
export function need<T>(job: string, name: string, loading: Promise<T>): Promise<T> {
  return loading.catch((error) => Promise.reject(loadFailure(job, name, error)));
}

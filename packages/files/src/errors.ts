import { Exception } from '@aztec-code/core';

/**
 * Why a file could not be read.
 *
 * - `'not-found'`: nothing is at the path.
 * - `'inaccessible'`: something is there, but it cannot be opened, such as a folder or a file of another user.
 * - `'unsupported'`: it is no picture, PDF or wallet pass, or it is of a kind that cannot be decoded here.
 * - `'damaged'`: it is empty, cut off or corrupt.
 * - `'password-needed'` and `'wrong-password'`: it is a locked PDF.
 * - `'too-large'`: it is past one of the limits, or there is not enough memory for it.
 */
export type FileFailure =
  'not-found' | 'inaccessible' | 'unsupported' | 'damaged' | 'password-needed' | 'wrong-password' | 'too-large';

/** A file cannot be read or written, or is not what it should be. */
export class FileException extends Exception {
  /** The name of the class, which survives minifying. */
  static override readonly kind: string = 'FileException';
  /** The name of this class. */
  override name = 'FileException';
  /** The cause as a word that a program can test. The message says more, for a developer. */
  readonly reason: FileFailure;

  /** @param options The reason, which is `'damaged'` by default, and the error that caused this one. */
  constructor(message?: string, options?: { reason?: FileFailure; cause?: unknown }) {
    super(message, options);
    this.reason = options?.reason ?? 'damaged';
  }
}

/** A file is of no type that is searched. */
export class UnknownTypeException extends FileException {
  override name = 'UnknownTypeException';

  /** @param mayHoldTicket A ticket may be in it all the same, as in a mail. */
  constructor(
    message: string,
    readonly mayHoldTicket: boolean,
    reason: FileFailure = 'unsupported',
  ) {
    super(message, { reason });
  }
}

export function hasReason(error: unknown, reason: FileFailure): error is FileException {
  return error instanceof FileException && error.reason === reason;
}

/** The causes and reasons for the codes that an operating system gives. */
const SYSTEM_CAUSES: Record<string, [cause: string, reason: FileFailure]> = {
  ENOENT: ['no such file or folder', 'not-found'],
  ENOTDIR: ['a part of the path is not a folder', 'not-found'],
  ENAMETOOLONG: ['the name is too long', 'not-found'],
  EISDIR: ['it is a folder', 'inaccessible'],
  EACCES: ['permission denied', 'inaccessible'],
  EPERM: ['permission denied', 'inaccessible'],
  EROFS: ['the disk is read-only', 'inaccessible'],
  ENOSPC: ['the disk is full', 'inaccessible'],
  EEXIST: ['a file of that name is in the way', 'inaccessible'],
};

export function codeOf(error: unknown): string {
  return String((error as { code?: unknown } | undefined)?.code ?? '');
}

/** An error's cause. Other libraries' messages are cut to their first line. */
export function causeOf(error: unknown): string {
  if (error instanceof Exception) return error.message;
  const message = error instanceof Error ? error.message : String(error);
  return SYSTEM_CAUSES[codeOf(error)]?.[0] ?? message.trim().split('\n')[0];
}

/** The error with a file's name in front. */
export function inFile(name: string, error: unknown): FileException {
  const message = `${name}: ${causeOf(error)}`;
  if (error instanceof UnknownTypeException)
    return new UnknownTypeException(message, error.mayHoldTicket, error.reason);
  const reason = error instanceof FileException ? error.reason : (SYSTEM_CAUSES[codeOf(error)]?.[1] ?? 'inaccessible');
  return new FileException(message, { reason, cause: error });
}

const OUT_OF_MEMORY =
  /out of memory|insufficient memory|allocation failed|cannot allocate|Invalid typed array length|ENOMEM/i;
/** libvips calls any header that it cannot make out an "unsupported image format", and libjpeg a stray byte a marker. */
const UNSUPPORTED = /unsupported(?! image format| marker)|not (?:supported|implemented|configured)|no decoding plugin/i;

export function unsupported(type: string, kind: string): FileException {
  return new FileException(`this kind of ${type} file is unsupported (${kind}); save it as PNG or JPEG`, {
    reason: 'unsupported',
  });
}

export function cutOff(type: string): FileException {
  return new FileException(`the ${type} file is cut off`);
}

/** What a decoder's failure means to the user. Errors of our own pass through. */
export function decoderFailure(type: string, error: unknown): Error {
  if (error instanceof Exception) return error;
  const cause = causeOf(error);
  if (OUT_OF_MEMORY.test(cause))
    return new FileException(`there is not enough memory to read the ${type} file`, {
      reason: 'too-large',
      cause: error,
    });
  if (UNSUPPORTED.test(cause)) return unsupported(type, cause);
  return new FileException(`the ${type} file is cut off or damaged (${cause})`, { cause: error });
}

/** A dependency, loaded only when a file needs it. If it does not load, the error says what to do. */
export async function need<T>(job: string, name: string, loading: Promise<T>): Promise<T> {
  try {
    return await loading;
  } catch (error) {
    const remedy = `reinstall with optional dependencies, and if you bundle, leave ${name} external`;
    throw new FileException(`${job} needs the package ${name}, which failed to load (${causeOf(error)}); ${remedy}`, {
      reason: 'unsupported',
      cause: error,
    });
  }
}

export function cannotWrite(path: string, error: unknown): FileException {
  return new FileException(`cannot write ${path}: ${causeOf(error)}`, { cause: error });
}

import { Exception } from '@aztec-code/core';

/** A file cannot be read or written, or is not what it should be. */
export class FileException extends Exception {
  override name = 'FileException';
}

/** A file is of no type that can hold a symbol. */
export class UnknownTypeException extends FileException {
  override name = 'UnknownTypeException';
}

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
  const Kind = error instanceof UnknownTypeException ? UnknownTypeException : FileException;
  return new Kind(`${name}: ${causeOf(error)}`, { cause: error });
}

/** What a decoder's failure means to the user. Errors of our own pass through. */
export function damaged(type: string, error: unknown): Error {
  if (error instanceof Exception) return error;
  return new FileException(`the ${type} file is cut off or damaged (${causeOf(error)})`, { cause: error });
}

import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { codeOf } from '../errors.js';
import { waitForPipe } from '../pipes.js';

/** A path, or 0 for standard input. */
export type Source = string | URL | 0;

const CHUNK = 1 << 16;

export function sourceOf(argument: string): Source {
  return argument === '-' ? 0 : argument;
}

export function nameOf(source: Source): string {
  return source === 0 ? 'standard input' : String(source);
}

/** Fills `buffer` as far as the file goes, and returns how far that is. */
function fill(fd: number, buffer: Buffer): number {
  let length = 0;
  while (length < buffer.length) {
    try {
      const count = readSync(fd, buffer, length, buffer.length - length, null);
      if (count === 0) break;
      length += count;
    } catch (error) {
      // A pipe may be in non-blocking mode, and on Windows its end is an error.
      if (codeOf(error) === 'EOF') break;
      if (codeOf(error) !== 'EAGAIN') throw error;
      waitForPipe();
    }
  }
  return length;
}

/** A file or pipe in pieces of 64 kB. `checkSize` sees a regular file's size first, and may throw. */
export function* readChunks(source: Source, checkSize?: (size: number) => void): Generator<Buffer> {
  const fd = source === 0 ? 0 : openSync(source, 'r');
  try {
    checkSize?.(fstatSync(fd).size);
    for (let length = CHUNK; length === CHUNK; ) {
      const chunk = Buffer.allocUnsafe(CHUNK);
      length = fill(fd, chunk);
      if (length > 0) yield chunk.subarray(0, length);
    }
  } finally {
    if (source !== 0) closeSync(fd);
  }
}

/** All of a file or pipe, or the error `refusal` as soon as it is known to be over `limit`. `checkHead` sees its first piece. */
export function readWhole(
  source: Source,
  limit: number,
  refusal: () => Error,
  checkHead?: (head: Buffer) => void,
): Buffer {
  const checkSize = (size: number): void => {
    if (size > limit) throw refusal();
  };
  const chunks: Buffer[] = [];
  let size = 0;
  for (const chunk of readChunks(source, checkSize)) {
    if (size === 0) checkHead?.(chunk);
    size += chunk.length;
    checkSize(size);
    chunks.push(chunk);
  }
  return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
}

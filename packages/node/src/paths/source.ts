import { isUtf8 } from 'node:buffer';
import { closeSync, existsSync, openSync, type PathLike, readdirSync, readSync } from 'node:fs';
import { basename, dirname, sep } from 'node:path';
import { codeOf } from '@aztec-code/files';
import { waitForPipe } from './pipes.js';
import { statIfThere, statOf } from './stat.js';

/** A path that is not UTF-8, and so cannot be a string. */
export interface RawPath {
  rawPath: Uint8Array;
}

/** A path, or 0 for standard input. */
export type Source = string | URL | RawPath | 0;

const CHUNK = 1 << 16;

export function toSource(path: Buffer): Source {
  return isUtf8(path) ? String(path) : { rawPath: path };
}

export function pathOf(source: Exclude<Source, 0>): PathLike {
  return typeof source === 'object' && 'rawPath' in source ? Buffer.from(source.rawPath) : source;
}

/** The paths that Node would have spelled like this, with U+FFFD for bytes that are not UTF-8. */
function pathsSpelled(path: string): Buffer[] {
  if (!path.includes('\ufffd')) return [Buffer.from(path)];
  const name = basename(path);
  return pathsSpelled(dirname(path)).flatMap((folder) => {
    const names = existsSync(folder) ? readdirSync(folder, 'buffer').sort(Buffer.compare) : [];
    const before = path === name ? [] : [folder, Buffer.from(sep)];
    return names.filter((entry) => String(entry) === name).map((entry) => Buffer.concat([...before, entry]));
  });
}

/** @param repeat How many earlier arguments were spelled the same, as a shell's pattern may make of different names. */
export function sourceOf(argument: string, repeat = 0): Source {
  if (argument === '-') return 0;
  const paths = pathsSpelled(argument);
  return paths.length > 0 ? toSource(paths[repeat % paths.length]) : argument;
}

export function nameOf(source: Source): string {
  return source === 0 ? 'standard input' : String(pathOf(source));
}

/** Whether a path names the very file that a source is. */
export function isSameFile(source: Source, path: string): boolean {
  const output = statIfThere(path);
  if (!output?.isFile()) return false;
  const input = source === 0 ? statOf(0) : statIfThere(pathOf(source));
  return input?.dev === output.dev && input.ino === output.ino;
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

/** A file or pipe in pieces of 64 kB. `onOpen` gets a regular file's size. */
function* readChunks(source: Source, onOpen?: (size: number) => void): Generator<Buffer> {
  const fd = source === 0 ? 0 : openSync(pathOf(source), 'r');
  try {
    onOpen?.(Number(statOf(fd).size));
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
  const chunks: Buffer[] = [];
  let [size, stated] = [0, 0];
  for (const chunk of readChunks(source, (bytes) => {
    stated = bytes;
  })) {
    // The type comes first, so that a long video is passed over and not refused for its size.
    if (size === 0) checkHead?.(chunk);
    size += chunk.length;
    if (Math.max(size, stated) > limit) throw refusal();
    chunks.push(chunk);
  }
  return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
}

import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  existsSync,
  linkSync,
  readlinkSync,
  realpathSync,
  renameSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { cannotWrite, codeOf, FileException } from '@aztec-code/files';
import { type Status, statIfThere, statOf, statOfEntry } from './stat.js';

/** Writes a hidden file beside `path` for `place` to move there, so that the file is there whole or not at all. */
function throughHiddenFile(
  path: string,
  data: Uint8Array,
  mode: number | undefined,
  place: (hidden: string) => void,
): void {
  const hidden = join(dirname(path), `.aztec-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  try {
    writeFileSync(hidden, data, { flag: 'wx', mode });
    place(hidden);
  } finally {
    // rmSync would ask for its status twice, for every row of a batch.
    if (existsSync(hidden)) unlinkSync(hidden);
  }
}

/** Writes a file unless one of that name is there, even if another program has only just made it. Returns whether it did. */
export function createFile(path: string, data: Uint8Array): boolean {
  try {
    throughHiddenFile(path, data, undefined, (hidden) => {
      try {
        linkSync(hidden, path);
      } catch (error) {
        // Some file systems, such as FAT, have no links.
        if (codeOf(error) === 'EEXIST') throw error;
        writeFileSync(path, data, { flag: 'wx' });
      }
    });
    return true;
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false;
    throw error;
  }
}

/** Whether a folder takes names that differ only in case for the same. One that cannot be written to is not asked. */
export function ignoresCase(folder: string): boolean {
  let isFound = false;
  try {
    throughHiddenFile(join(folder, 'any'), new Uint8Array(0), undefined, (hidden) => {
      isFound = existsSync(hidden.replace(/tmp$/, 'TMP'));
    });
  } catch {
    return false;
  }
  return isFound;
}

/** Puts a new file in the place of whatever has that name. If that is a regular file, its mode and owner are kept. */
export function replaceFile(path: string, data: Uint8Array, existing?: Status): void {
  const kept = existing?.isFile() ? existing : undefined;
  // Root may write anything, but a file that nobody may write is meant to stay.
  if (kept && (kept.mode & 0o222n) === 0n) throw new FileException('the file is read-only');
  throughHiddenFile(path, data, kept && Number(kept.mode), (hidden) => {
    if (kept) {
      const own = statOf(hidden);
      if (own.uid !== kept.uid || own.gid !== kept.gid) chownSync(hidden, Number(kept.uid), Number(kept.gid));
      chmodSync(hidden, Number(kept.mode));
    }
    renameSync(hidden, path);
  });
}

function overwrite(path: string, data: Uint8Array, existing: Status): void {
  accessSync(path, constants.W_OK);
  try {
    // Its other names would keep the old content.
    if (existing.nlink > 1n && existing.mode & 0o222n) writeFileSync(path, data);
    else replaceFile(realpathSync(path), data, existing);
  } catch (error) {
    // The file may be written, but its folder may not, or its owner cannot be given a new one.
    if (!['EACCES', 'EPERM', 'EBUSY'].includes(codeOf(error))) throw error;
    writeFileSync(path, data);
  }
}

/** Where a chain of links that leads to no file yet ends. */
function linkTarget(path: string): string {
  const isLink = statOfEntry(path)?.isSymbolicLink();
  return isLink ? linkTarget(resolve(realpathSync(dirname(path)), readlinkSync(path))) : path;
}

/** Writes to a path that the user named, which may also be a link, a device or a pipe. */
export function writeOutputFile(path: string, data: Uint8Array): void {
  try {
    const existing = statIfThere(path);
    if (!existing) replaceFile(linkTarget(path), data);
    else if (existing.isFile()) overwrite(path, data, existing);
    else writeFileSync(path, data);
  } catch (error) {
    throw cannotWrite(path, error);
  }
}

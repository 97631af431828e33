import { realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { causeOf, FileException } from '../errors.js';

/** Writes a new or regular file through a hidden one beside it, so that it is there whole or not at all. */
export function replaceFile(path: string, data: Uint8Array, mode?: number): void {
  const temporary = join(dirname(path), `.aztec-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  try {
    writeFileSync(temporary, data, { flag: 'wx', mode });
    renameSync(temporary, path);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

/** Writes to a path that the user named, which may also be a link, a device or a pipe. */
export function writeOutputFile(path: string, data: Uint8Array): void {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (!existing) replaceFile(path, data);
    else if (existing.isFile()) replaceFile(realpathSync(path), data, existing.mode);
    else writeFileSync(path, data);
  } catch (error) {
    throw new FileException(`cannot write ${path}: ${causeOf(error)}`, { cause: error });
  }
}

import { fstatSync, type PathLike, type Stats, statSync } from 'node:fs';

/**
 * Node's `realpathSync` stops following links if the last status that the process asked for was a pipe's or a socket's.
 * A dependency that is loaded next through a link, as pnpm lays them out, then cannot find its own. Asking for the
 * status of a plain file clears that.
 */
export function forgetPipe(): void {
  statSync(process.execPath, { throwIfNoEntry: false });
}

/** The status of a path or a descriptor, for any that may be a pipe. */
export function statOf(file: PathLike | number): Stats {
  const stats = typeof file === 'number' ? fstatSync(file) : statSync(file);
  if (stats.isFIFO() || stats.isSocket()) forgetPipe();
  return stats;
}

export function statIfThere(file: PathLike | number): Stats | undefined {
  return typeof file === 'number' || statSync(file, { throwIfNoEntry: false }) ? statOf(file) : undefined;
}

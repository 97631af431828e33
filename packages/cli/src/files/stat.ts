import { fstatSync, type PathLike, type Stats, statSync } from 'node:fs';

/**
 * Node's `realpathSync` stops following links if the last status that the process asked for was a pipe's or a socket's.
 * A dependency that is loaded next through a link, as pnpm lays them out, then cannot find its own. Asking for the
 * status of a plain file clears that.
 */
export function forgetPipe(): void {
  statSync(process.execPath, { throwIfNoEntry: false });
}

function forgetIfPipe<T extends Stats | undefined>(stats: T): T {
  if (stats?.isFIFO() || stats?.isSocket()) forgetPipe();
  return stats;
}

/** The status of a path or a descriptor, for any that may be a pipe. */
export function statOf(file: PathLike | number): Stats {
  return forgetIfPipe(typeof file === 'number' ? fstatSync(file) : statSync(file));
}

export function statIfThere(path: PathLike): Stats | undefined {
  return forgetIfPipe(statSync(path, { throwIfNoEntry: false }));
}

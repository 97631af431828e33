import { type BigIntStats, fstatSync, lstatSync, type PathLike, statSync } from 'node:fs';

/**
 * Node's `realpathSync` stops following links if the last status that the process asked for in plain numbers was a
 * pipe's or a socket's. A dependency that is loaded next through a link, as pnpm lays them out, then cannot find its
 * own. So every status is asked for here, in bigints, which Node keeps apart.
 */
export type Status = BigIntStats;

export function statOf(file: PathLike | number): Status {
  return typeof file === 'number' ? fstatSync(file, { bigint: true }) : statSync(file, { bigint: true });
}

export function statIfThere(path: PathLike): Status | undefined {
  return statSync(path, { bigint: true, throwIfNoEntry: false });
}

/** The status of what has this name, which for a link is the link's own. */
export function statOfEntry(path: PathLike): Status | undefined {
  return lstatSync(path, { bigint: true, throwIfNoEntry: false });
}

/** Clears what a program that calls the library may have asked about a pipe, by asking about a plain file. */
export function forgetPipe(): void {
  statSync(process.execPath, { throwIfNoEntry: false });
}

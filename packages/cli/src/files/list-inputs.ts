import { readdirSync, type Stats, statSync } from 'node:fs';
import { join } from 'node:path';
import { type Source, sourceOf } from './read-file.js';

export interface Input {
  source: Source;
  size: number;
  /** Found in a folder, and not named like an image: if it is none, that is no error. */
  incidental: boolean;
}

const IMAGE_NAME = /\.(?:png|jpe?g|jfif|webp|gif|tiff?|avif|bmp|hei[cf]|svg|pdf)$/i;

/** A path that cannot be examined is listed all the same, so that reading it reports why. */
function tryStat(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

function* walk(folder: string, seen: Set<string>): Generator<Input> {
  const { dev, ino } = statSync(folder, { bigint: true });
  // Links can lead back to a folder that is already listed.
  if (seen.size === seen.add(`${dev}:${ino}`).size) return;
  let names: string[];
  try {
    names = readdirSync(folder);
  } catch {
    yield { source: folder, size: 0, incidental: false };
    return;
  }
  for (const name of names.filter((entry) => !entry.startsWith('.')).sort()) {
    const path = join(folder, name);
    const stats = tryStat(path);
    if (stats?.isDirectory()) yield* walk(path, seen);
    else if (!stats || stats.isFile())
      yield { source: path, size: stats?.size ?? 0, incidental: !IMAGE_NAME.test(name) };
  }
}

/** The files that a command-line argument stands for: itself, or all under it by name, but for hidden ones. */
export function listInputs(argument: string): { inputs: Input[]; isFolder: boolean } {
  const stats = argument === '-' ? undefined : tryStat(argument);
  if (stats?.isDirectory()) return { inputs: [...walk(argument, new Set())], isFolder: true };
  return { inputs: [{ source: sourceOf(argument), size: stats?.size ?? 0, incidental: false }], isFolder: false };
}

import { readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { pathOf, type Source, toSource } from './source.js';
import { type Status, statOf } from './stat.js';

export interface Input {
  source: Source;
  size: number;
  /** Found in a folder, and empty or not named like an image: if it is none, that is no error. */
  incidental: boolean;
}

const IMAGE_NAME = /\.(?:a?png|jpe?g|jfif|webp|gif|tiff?|avif|bmp|hei[cf]|p[bgpn]m|svg|pdf|pkpass(?:es)?)$/i;
/** What Windows hides by an attribute, as other systems do by a dot. */
const HIDDEN = /^(?:\.|Thumbs\.db$)/;

/** A path that cannot be examined is listed all the same, so that reading it reports why. */
function tryStat(source: Source): Status | undefined {
  try {
    return source === 0 ? undefined : statOf(pathOf(source));
  } catch {
    return undefined;
  }
}

/** @param folder Its path as bytes, with a separator at the end unless it is the current one. */
function* walk(folder: Buffer, seen: Set<string>): Generator<Input> {
  const here = folder.length > 0 ? folder : Buffer.from('.');
  const { dev, ino } = statOf(here);
  // Links can lead back to a folder that is already listed.
  if (seen.size === seen.add(`${dev}:${ino}`).size) return;
  let names: Buffer[];
  try {
    names = readdirSync(here, 'buffer');
  } catch {
    yield { source: toSource(here), size: 0, incidental: false };
    return;
  }
  for (const name of names.filter((entry) => !HIDDEN.test(String(entry))).sort(Buffer.compare)) {
    const path = Buffer.concat([folder, name]);
    const source = toSource(path);
    const stats = tryStat(source);
    if (stats?.isDirectory()) yield* walk(Buffer.concat([path, Buffer.from(sep)]), seen);
    else if (!stats || stats.isFile())
      yield {
        source,
        size: Number(stats?.size ?? 0),
        incidental: stats?.size === 0n || !IMAGE_NAME.test(String(name)),
      };
  }
}

/** The files that a source stands for: itself, or all under it by name, but for hidden ones. */
export function listInputs(source: Source): { inputs: Input[]; isFolder: boolean } {
  const stats = tryStat(source);
  if (source === 0 || !stats?.isDirectory())
    return { inputs: [{ source, size: Number(stats?.size ?? 0), incidental: false }], isFolder: false };
  // As Latin-1, each byte of the path stays what it is.
  const folder = join(Buffer.from(pathOf(source) as string | Buffer).toString('latin1'), '_').slice(0, -1);
  return { inputs: [...walk(Buffer.from(folder, 'latin1'), new Set())], isFolder: true };
}

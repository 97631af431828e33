import type { FileEntry } from '@zip.js/zip.js';
import { FileException, need } from './errors.js';
import type { Allowance } from './limits.js';

/** The files of a ZIP archive. Names match in any letter case. */
export interface Zip {
  /** Without folders. */
  names: string[];
  sizeOf(name: string): number | undefined;
  /** Counts files against the allowance by the sizes that they state. Each counts once, at the latest when it is read. */
  checkSizes(names: string[]): void;
  /** A file fails as soon as it inflates past the size that it states, and at its end if its checksum is wrong. */
  read(name: string): Promise<Uint8Array>;
}

/** Nothing is unpacked to a disk, so any name will do. Bytes before the archive or after it do not matter. */
const READING = { strictness: 'tolerant', checkCrc32: true, useWebWorkers: false } as const;

export async function openZip(bytes: Uint8Array, allowance: Allowance): Promise<Zip> {
  const { Uint8ArrayReader, ZipReader } = await need(
    'reading a workbook or a wallet pass',
    '@zip.js/zip.js',
    // In its ES module, webpack would write down the folder that a program was built in.
    import('@zip.js/zip.js/index.cjs'),
  );
  const entries = new Map<string, FileEntry>();
  for (const entry of await new ZipReader(new Uint8ArrayReader(bytes), READING).getEntries())
    if (!entry.directory) entries.set(entry.filename.replaceAll('\\', '/'), entry);
  const names = [...entries.keys()];
  const counted = new Set<FileEntry>();
  const entryOf = (name: string): FileEntry | undefined =>
    entries.get(name) ?? entries.get(names.find((other) => other.toLowerCase() === name.toLowerCase()) ?? name);
  const count = (name: string): FileEntry => {
    const entry = entryOf(name);
    if (!entry) throw new Error(`it has no ${name}`);
    if (entry.encrypted)
      throw new FileException(`${name} in it is encrypted, which is unsupported`, { reason: 'unsupported' });
    if (!counted.has(entry)) allowance.takeBytes(entry.uncompressedSize, entry.compressedSize);
    counted.add(entry);
    return entry;
  };
  return {
    names,
    sizeOf: (name) => entryOf(name)?.uncompressedSize,
    checkSizes: (wanted) => wanted.filter(entryOf).forEach(count),
    read: async (name) => new Uint8Array(await count(name).arrayBuffer()),
  };
}

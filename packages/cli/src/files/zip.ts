import type { Entry } from 'yauzl';
import { need } from '../errors.js';
import type { Allowance } from './read/limits.js';

/** The files of a ZIP archive. Names match in any letter case. */
export interface Zip {
  /** Without folders. */
  names: string[];
  sizeOf(name: string): number | undefined;
  /** Counts files against the allowance by the sizes that they state. Each counts once, at the latest when it is read. */
  checkSizes(names: string[]): void;
  /** A file fails as soon as it inflates past the size that it states. */
  stream(name: string): Promise<AsyncIterable<Buffer>>;
  read(name: string): Promise<Buffer>;
}

const END_RECORD = Buffer.from('PK\x05\x06', 'latin1');
const END_RECORD_BYTES = 22;

/** yauzl refuses whatever follows the last record and its comment, such as a line break that a download added. */
function trimmed(bytes: Buffer): Buffer {
  const end = bytes.lastIndexOf(END_RECORD, -END_RECORD_BYTES) + END_RECORD_BYTES;
  return end < END_RECORD_BYTES ? bytes : bytes.subarray(0, end + bytes.readUInt16LE(end - 2));
}

export async function openZip(bytes: Buffer, allowance: Allowance): Promise<Zip> {
  const { default: yauzl } = await need('reading a workbook or a wallet pass', 'yauzl', import('yauzl'));
  const zip = await yauzl.fromBufferPromise(trimmed(bytes), { decodeStrings: false });
  const [names, entries, counted]: [string[], Map<string, Entry>, Set<Entry>] = [[], new Map(), new Set()];
  for await (const entry of zip.eachEntry()) {
    const name = String(entry.fileNameRaw).replaceAll('\\', '/');
    if (!name.endsWith('/')) names.push(name);
    entries.set(name, entry);
  }
  const entryOf = (name: string): Entry | undefined =>
    entries.get(name) ?? entries.get(names.find((other) => other.toLowerCase() === name.toLowerCase()) ?? name);
  const count = (name: string): Entry => {
    const entry = entryOf(name);
    if (!entry) throw new Error(`it has no ${name}`);
    if (counted.size < counted.add(entry).size) allowance.takeBytes(entry.uncompressedSize, entry.compressedSize);
    return entry;
  };
  const stream = async (name: string): Promise<AsyncIterable<Buffer>> => zip.openReadStreamPromise(count(name));
  return {
    names,
    sizeOf: (name) => entryOf(name)?.uncompressedSize,
    checkSizes: (wanted) => wanted.filter(entryOf).forEach(count),
    stream,
    async read(name) {
      const chunks: Buffer[] = [];
      for await (const chunk of await stream(name)) chunks.push(chunk);
      return Buffer.concat(chunks);
    },
  };
}

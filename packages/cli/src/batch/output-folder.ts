import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeValue } from '@aztec-code/core/internal';
import { causeOf, FileException } from '@aztec-code/files';
import { createFile, ignoresCase, replaceFile, type Status, statOfEntry } from '@aztec-code/node/internal';

/** What Windows forbids in a name, or takes for a device. */
const NOT_ON_WINDOWS = /[<>:"|?*]|^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/i;

/** A file that already holds the data is left as it is, so that an interrupted batch can simply be run again. */
export function holds(path: string, existing: Status | undefined, data: Uint8Array): boolean {
  return existing?.isFile() === true && Number(existing.size) === data.length && readFileSync(path).equals(data);
}

/** The folder that a batch writes to. No name leaves it, and no file in it is lost. */
export class OutputFolder {
  /** The line on which each name was used. */
  private readonly used = new Map<string, number>();
  private ignoresCase = false;

  /** @param force Replace files that were there before. */
  constructor(
    private readonly path: string,
    private readonly extension: string,
    private readonly force: boolean,
  ) {}

  /** Returns the file's path. */
  write(name: string, line: number, data: Uint8Array): string {
    if (name === '') throw new FileException('the name is empty');
    if (/[/\\\p{Cc}]|^\.\.?$/u.test(name) || (process.platform === 'win32' && NOT_ON_WINDOWS.test(name))) {
      throw new FileException(`the name ${describeValue(name)} is not a plain file name`);
    }
    const key = this.ignoresCase ? name.normalize().toUpperCase() : name;
    const earlier = this.used.get(key);
    if (earlier !== undefined)
      throw new FileException(`the name ${describeValue(name)} is repeated from line ${earlier}`);

    const path = join(this.path, `${name}.${this.extension}`);
    if (statOfEntry(path) || !createFile(path, data)) this.replace(path, data);
    this.used.set(key, line);
    return path;
  }

  private replace(path: string, data: Uint8Array): void {
    const existing = statOfEntry(path);
    if (holds(path, existing, data)) return;
    if (!this.force) throw new FileException(`${path} exists with other content; --force replaces it`);
    replaceFile(path, data, existing);
  }

  create(): void {
    try {
      mkdirSync(this.path, { recursive: true });
    } catch (error) {
      throw new FileException(`cannot create ${this.path}: ${causeOf(error)}`);
    }
    this.ignoresCase = ignoresCase(this.path);
  }
}

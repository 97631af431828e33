import { type ParseArgsConfig, parseArgs } from 'node:util';
import { DEFAULT_LIMITS } from '../files/read/limits.js';
import { numeric, spelled } from './usage.js';

/** The flags of the commands that read, as data, so that `decode` can take them without loading commander. */

export interface Flag {
  /** As the library's option is spelled. */
  name: string;
  short?: string;
  /** What its value is called, if it takes one. `n` is a number. */
  value?: string;
  help: string;
}

/** At most one of these may be given. */
export const FORM_FLAGS: readonly Flag[] = [
  { name: 'json', help: 'one JSON object per symbol' },
  { name: 'hex', help: 'each payload in hexadecimal' },
  { name: 'raw', help: 'the exact bytes, and nothing else' },
];

export const DECODE_FLAGS: readonly Flag[] = [
  { name: 'join', help: 'join the parts of each sequence' },
  { name: 'charset', value: 'name', help: 'the character set of symbols that state none' },
  { name: 'explain', value: 'file', help: 'draw what the reader saw, in any format of encode; - is standard output' },
  { name: 'jobs', short: 'j', value: 'n', help: 'threads (default: one per core, given enough files)' },
];

export const READ_FLAGS: readonly Flag[] = [
  { name: 'effort', value: 'level', help: 'fast, normal or thorough (default: normal, and more where it helps)' },
  { name: 'strict', help: 'exit with 1 if a symbol was seen but not read, or a file only partly searched' },
  { name: 'password', value: 'password', help: 'opens a locked PDF' },
  { name: 'maxMegapixels', value: 'n', help: `limit per image (default: ${DEFAULT_LIMITS.maxMegapixels})` },
  { name: 'maxMegabytes', value: 'n', help: `limit per file (default: ${DEFAULT_LIMITS.maxMegabytes})` },
  { name: 'maxPages', value: 'n', help: `limit per file (default: ${DEFAULT_LIMITS.maxPages})` },
];

/** The paths and flags among the words after `decode`. Null where they ask for help or are wrong, which commander explains. */
export function parseDecodeWords(args: string[]): { paths: string[]; flags: Record<string, unknown> } | null {
  const known = [...FORM_FLAGS, ...DECODE_FLAGS, ...READ_FLAGS];
  const options: ParseArgsConfig['options'] = {};
  for (const { name, short, value } of known)
    options[spelled(name)] = { type: value ? 'string' : 'boolean', ...(short && { short }) };
  try {
    const { positionals: paths, values } = parseArgs({ args, options, allowPositionals: true });
    const flags: Record<string, unknown> = {};
    for (const { name, value } of known) {
      const given = values[spelled(name)];
      if (given !== undefined) flags[name] = value === 'n' ? numeric(String(given)) : given;
    }
    return paths.length > 0 && FORM_FLAGS.filter(({ name }) => flags[name]).length <= 1 ? { paths, flags } : null;
  } catch {
    return null;
  }
}

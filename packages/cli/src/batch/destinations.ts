import { readFileSync } from 'node:fs';
import type { AztecCode } from '@aztec-code/aztec';
import { cannotWrite, FileException, inFile } from '@aztec-code/files';
import { PrintFile, statIfThere } from '@aztec-code/node/internal';
import type { OutputFlags } from '../commands/flags.js';
import { type Format, renderFile } from '../commands/formats.js';
import { writeTo } from '../commands/output.js';
import type { Ticket } from '../list/rows.js';
import { holds, OutputFolder } from './output-folder.js';

export interface DestinationFlags extends OutputFlags {
  dir: string;
  force?: boolean;
  page?: string;
  caption?: string;
  font?: string;
}

/** Where the symbols of a batch go. */
export interface Destination {
  /** What the closing line calls it. */
  name: string;
  /** Whether nothing is on the disk until `finish`. */
  isWrittenAtEnd: boolean;
  /** Called before the first row. */
  start(): void;
  /** @param number The row's place in the list, from 1. */
  add(symbol: AztecCode, row: Ticket, number: number): Promise<{ file: string } | { page: number }>;
  finish(): Promise<void>;
}

/** A file for each row. */
export function toFolder(format: Format, flags: DestinationFlags): Destination {
  const folder = new OutputFolder(flags.dir, flags.format?.toLowerCase() ?? format, flags.force ?? false);
  return {
    name: flags.dir,
    isWrittenAtEnd: false,
    start: () => folder.create(),
    add: async (symbol, { name, line }, number) => ({
      file: folder.write(name?.trim() ?? String(number), line, await renderFile(symbol, format, flags)),
    }),
    finish: async () => {},
  };
}

/**
 * One PDF for all the rows.
 * @param smallest No row's symbol is smaller. If it fits no page, the batch is refused before it starts.
 */
export async function toOnePDF(path: string, flags: DestinationFlags, smallest: AztecCode): Promise<Destination> {
  const pdf = await PrintFile.create(flags, flags.page);
  pdf.checkFit(smallest);
  try {
    if (flags.font !== undefined) await pdf.useFont(readFileSync(flags.font));
  } catch (error) {
    throw inFile(`--font ${flags.font}`, error);
  }
  return {
    name: path === '-' ? 'standard output' : path,
    isWrittenAtEnd: true,
    start: () => {},
    add: async (symbol, { caption }) => ({ page: pdf.add(symbol, caption) }),
    async finish() {
      if (pdf.pageCount === 0) return;
      const data = await pdf.save().catch((error) => {
        throw cannotWrite(path, error);
      });
      const existing = path === '-' ? undefined : statIfThere(path);
      if (holds(path, existing, data)) return;
      if (existing?.isFile() && !flags.force)
        throw new FileException(`${path} exists with other content; --force replaces it`);
      writeTo(path, data);
    },
  };
}

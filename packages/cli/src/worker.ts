import { causeOf, UnknownTypeException, UnsearchedException } from './errors.js';
import { type DecodeFileOptions, type FileFindings, scanFile } from './files/decode-file.js';
import type { DecodedInFile } from './files/read/findings.js';
import type { Source } from './files/read/source.js';

export interface Task {
  source: Source;
  options: DecodeFileOptions;
}

/** A result as plain data, which can pass between threads. `modules` is the symbol's side. */
export type Found = Omit<DecodedInFile, 'symbol'> & { modules: number };

export interface Report extends Omit<FileFindings, 'symbols'> {
  found: Found[];
  error?: string;
  /** The error is that the file is no image at all. */
  unknownType?: boolean;
  /** It is none, but may hold a ticket. */
  unsearched?: boolean;
}

export async function toReport(scanning: Promise<FileFindings>): Promise<Report> {
  try {
    const { symbols, ...rest } = await scanning;
    return { ...rest, found: symbols.map(({ symbol, ...fields }) => ({ ...fields, modules: symbol.getSize() })) };
  } catch (error) {
    return {
      found: [],
      unread: [],
      doubts: [],
      warnings: [],
      error: causeOf(error),
      unknownType: error instanceof UnknownTypeException,
      unsearched: error instanceof UnsearchedException,
    };
  }
}

/** Reads one file, on the main thread or in a worker. */
export function runTask({ source, options }: Task): Promise<Report> {
  return toReport(scanFile(source, options));
}

import { AztecCode, type StoredSymbol } from '@aztec-code/aztec';
import { causeOf, FileException, type FileFailure, UnknownTypeException } from './errors.js';
import type { DecodedInFile, FileFindings } from './findings.js';
import type { DecodeFileOptions } from './options.js';

/** Only plain data passes between threads. These are options, results and errors in that form. */

type PortableSymbol = Omit<DecodedInFile, 'symbol'> & { symbol: StoredSymbol };

export type Outcome =
  | { findings: Omit<FileFindings, 'symbols'> & { symbols: PortableSymbol[] } }
  | { failure: { message: string; reason: FileFailure; mayHoldTicket?: boolean } };

export function portableOptions(options: DecodeFileOptions): DecodeFileOptions {
  const { charset, effort, password, maxMegapixels, maxMegabytes, maxPages } = options;
  return { charset, effort, password, maxMegapixels, maxMegabytes, maxPages };
}

export async function toOutcome(scanning: Promise<FileFindings>): Promise<Outcome> {
  try {
    const findings = await scanning;
    const symbols = findings.symbols.map((found) => ({ ...found, symbol: found.symbol.toJSON() }));
    return { findings: { ...findings, symbols } };
  } catch (error) {
    const { reason = 'damaged', mayHoldTicket } = Object(error) as Partial<UnknownTypeException>;
    return { failure: { message: causeOf(error), reason, mayHoldTicket } };
  }
}

/** The findings, or else the error thrown again. */
export function fromOutcome(outcome: Outcome): FileFindings {
  if ('failure' in outcome) {
    const { message, reason, mayHoldTicket } = outcome.failure;
    throw mayHoldTicket === undefined
      ? new FileException(message, { reason })
      : new UnknownTypeException(message, mayHoldTicket, reason);
  }
  const symbols = outcome.findings.symbols.map((found) => ({ ...found, symbol: AztecCode.fromJSON(found.symbol) }));
  return { ...outcome.findings, symbols };
}

import { type AztecCode, encode } from '@aztec-code/aztec';
import { causeOf, codeOf, FileException, inFile } from '@aztec-code/files';
import { type EncodeFlags, type OutputFlags, toPayload } from '../commands/flags.js';
import type { Format } from '../commands/formats.js';
import { renderWarnings } from '../commands/render-warnings.js';
import type { Doubts } from '../list/doubts.js';
import type { Row } from '../list/rows.js';
import { BAD_INPUT, complain, warn, withFlags } from '../terminal.js';
import type { Destination } from './destinations.js';
import { Repeats } from './repeats.js';

/** What became of a row. It is one line of `--report`. */
export interface Outcome {
  line: number;
  file?: string;
  page?: number;
  warnings: string[];
  error?: { message: string };
}

/** After these, every later row would fail too. */
const FATAL_CODES = ['ENOSPC', 'EROFS', 'EACCES', 'EDQUOT'];

/** With `--strict`: a picture would not come out as the flags ask. */
class UnmetFlags extends FileException {}

/** Turns rows into tickets, and says what is wrong with those that make none. */
export class Issuer {
  readonly repeats = new Repeats();
  /** The rows that were seen, and those of them that failed. */
  count = 0;
  failed = 0;
  /** With the same flags, the warnings about a picture depend only on the symbol's side. */
  private readonly warningsBySide = new Map<number, string[]>();
  private readonly said = new Set<string>();

  /** @param file The list's name, for messages. */
  constructor(
    private readonly file: string,
    private readonly flags: EncodeFlags & OutputFlags & { strict?: boolean },
    private readonly format: Format,
    private readonly doubts: Doubts,
    private readonly destination: Destination,
  ) {}

  async issue(row: Row): Promise<Outcome> {
    const { flags, destination } = this;
    const { line } = row;
    if (this.count++ === 0) destination.start();
    try {
      if ('problem' in row) throw new FileException(row.problem);
      const doubts = this.doubts.check(row);
      const payload = toPayload(row.data, flags);
      const symbol = encode(payload, flags);
      const warnings = await this.warningsOf(symbol);
      if (flags.strict && warnings.length > 0) throw new UnmetFlags(warnings.join('; '));
      const place = await destination.add(symbol, row, this.count);
      this.repeats.add(payload, line);
      for (const warning of warnings.filter((text) => !this.said.has(text))) {
        this.said.add(warning);
        warn(warning);
      }
      return { line, ...place, warnings: [...doubts, ...warnings] };
    } catch (error) {
      // If it is so for the first ticket, it would be for most of the others.
      if (error instanceof UnmetFlags && this.count - this.failed === 1) throw error;
      if (FATAL_CODES.includes(codeOf(error))) throw inFile(destination.name, error);
      complain(`${this.file}: line ${line}: ${causeOf(error)}`, BAD_INPUT);
      this.failed++;
      return { line, warnings: [], error: { message: withFlags(causeOf(error)) } };
    }
  }

  private async warningsOf(symbol: AztecCode): Promise<string[]> {
    const side = symbol.getSize();
    const warnings = this.warningsBySide.get(side) ?? (await renderWarnings(symbol, this.format, this.flags));
    this.warningsBySide.set(side, warnings);
    return warnings;
  }
}

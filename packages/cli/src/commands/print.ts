import { joinSequence } from '@aztec-code/aztec';
import { causeOf, type DecodedInFile } from '@aztec-code/files';
import {
  complain,
  escapeControls,
  isTerminal,
  NO_SYMBOL,
  type STDERR,
  type STDOUT,
  toSafeJson,
  write,
} from '../terminal.js';
import { placeOf } from './shortcomings.js';

export interface PrintFlags {
  json?: boolean;
  hex?: boolean;
  raw?: boolean;
  join?: boolean;
}

/** A symbol as it is printed. `modules` is its side. */
type Found = Omit<DecodedInFile, 'symbol'> & { modules: number };

/** A symbol, or a joined sequence, and the file it came from. */
type Result = Pick<Found, 'bytes' | 'text'> &
  Partial<Found> & { file: string; files?: string[]; sequence?: { count: number; id?: string } };

/** Prints results in the form that the flags ask for. */
export class Printer {
  private readonly onTerminal: boolean;
  private readonly sequences = new Map<string, (Found & Result)[]>();

  /** @param named Put the file's name before each result. */
  constructor(
    private readonly flags: PrintFlags,
    private readonly named: boolean,
    private readonly out: typeof STDOUT | typeof STDERR,
  ) {
    this.onTerminal = isTerminal(out);
  }

  add(file: string, { symbol, ...fields }: DecodedInFile): void {
    const found = { ...fields, modules: symbol.getSize() };
    const sequence = this.flags.join && found.structuredAppend;
    if (!sequence) {
      this.print({ file, ...found });
      return;
    }
    const key = `${sequence.count} ${sequence.id ?? ''}`;
    this.sequences.set(key, [...(this.sequences.get(key) ?? []), { file, ...found }]);
  }

  /** Prints the sequences that `--join` held back. An incomplete one is reported, and its parts shown as they are. */
  finish(): void {
    for (const parts of this.sequences.values()) {
      const [{ file, structuredAppend }] = parts;
      const files = [...new Set(parts.map((part) => part.file))];
      let joined: Result;
      try {
        joined = {
          file,
          files,
          ...joinSequence(parts),
          sequence: { count: structuredAppend?.count ?? 0, id: structuredAppend?.id },
        };
      } catch (error) {
        complain(`${files.join(', ')}: ${causeOf(error)}`, NO_SYMBOL);
        // Raw bytes would run together, and pass for the whole message.
        if (!this.flags.raw) for (const part of parts) this.print(part);
        continue;
      }
      this.print(joined);
    }
  }

  private print({ file, text, bytes, ...fields }: Result): void {
    const { flags, onTerminal } = this;
    const hex = Buffer.from(bytes).toString('hex');
    if (flags.json) {
      const corners = fields.corners?.map(({ x, y }) => ({ x: Number(x.toFixed(2)), y: Number(y.toFixed(2)) }));
      write(this.out, `${toSafeJson({ file, text, hex, ...fields, corners })}\n`);
    } else if (flags.raw && !onTerminal) write(this.out, bytes);
    else {
      const label = this.named && !flags.raw ? `${escapeControls(placeOf(file, fields))}: ` : '';
      const shown = onTerminal ? text.split(/\r?\n/).map(escapeControls).join('\n') : text;
      write(this.out, `${label}${flags.hex ? hex : shown}\n`);
    }
  }
}

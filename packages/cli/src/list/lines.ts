import { FileException } from '../errors.js';

/** Far more than any symbol holds, however it is spelled. */
const MAX_LINE = 1 << 18;

/** Thrown by `peek` for a line that has not arrived yet. Whatever was being parsed starts again when it has. */
export const STARVED = Symbol('starved');

/** The lines of a text that arrives in pieces, each with its ending, whether that is LF, CR LF or CR. It can look ahead. */
export class Lines {
  /** The number of the line that `peek(0)` gives, from 1. */
  number = 1;
  private ready: string[] = [];
  private first = 0;
  private rest: string | null = '';

  /** How many lines can be looked at without waiting. */
  get available(): number {
    return this.ready.length - this.first;
  }

  /** Takes the next piece, or null at the end. */
  feed(piece: string | null): void {
    const lines = `${this.rest}${piece ?? ''}`.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
    // The last line may go on in the next piece, if only with the LF of its CR LF.
    this.rest = piece === null ? null : lines.at(-1)?.endsWith('\n') ? '' : (lines.pop() ?? '');
    this.ready = this.ready.slice(this.first).concat(lines);
    this.first = 0;
    if (this.rest && this.rest.length > MAX_LINE) {
      throw new FileException(
        `line ${this.number + this.ready.length} is over ${MAX_LINE} characters long, so this is no list`,
      );
    }
  }

  /** The line that is `ahead` lines on, or undefined past the end. */
  peek(ahead: number): string | undefined {
    if (ahead >= this.available && this.rest !== null) throw STARVED;
    return this.ready[this.first + ahead];
  }

  skip(count: number): void {
    this.first += count;
    this.number += count;
  }

  skipBlanks(): void {
    while (this.peek(0)?.trim() === '') this.skip(1);
  }
}

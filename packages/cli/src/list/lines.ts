import { FileException } from '../errors.js';

/** Far more than any symbol holds, however it is spelled. */
const MAX_LINE = 1 << 18;

/** The lines of a text, each with its ending, whether that is LF, CR LF or CR. It can look ahead. */
export class Lines {
  /** The number of the line that `peek(0)` gives, from 1. */
  number = 1;
  private readonly pieces: Iterator<string>;
  private ready: string[] = [];
  private first = 0;
  private rest: string | null = '';

  constructor(pieces: Iterable<string>) {
    this.pieces = pieces[Symbol.iterator]();
  }

  /** The line that is `ahead` lines on, or undefined past the end. */
  peek(ahead: number): string | undefined {
    while (this.first + ahead >= this.ready.length && this.rest !== null) this.readPiece(this.rest);
    return this.ready[this.first + ahead];
  }

  skip(count: number): void {
    this.first += count;
    this.number += count;
  }

  private readPiece(rest: string): void {
    const piece = this.pieces.next();
    const lines = (rest + (piece.done ? '' : piece.value)).split(/(?<=\n|\r(?!\n))/).filter(Boolean);
    // The last line may go on in the next piece, if only with the LF of its CR LF.
    this.rest = piece.done ? null : (lines.pop() ?? '');
    this.ready = this.ready.slice(this.first).concat(lines);
    this.first = 0;
    if (this.rest && this.rest.length > MAX_LINE) {
      throw new FileException(
        `line ${this.number + this.ready.length} is over ${MAX_LINE} characters long, so this is no list`,
      );
    }
  }
}
